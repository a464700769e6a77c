export interface Hero {
  id: number;
  name: string;
  born: string | null;
  died: string | null;
}

export interface HeroList {
  items: Hero[];
  total: number;
}

export class ApiError extends Error {
  constructor(
    message: string,
    readonly errors: { field: string; message: string }[] = [],
  ) {
    super(message);
  }
}

export async function request<Result>(
  method: string,
  path: string,
  body?: object,
): Promise<Result> {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(path, { method, headers, body: body && JSON.stringify(body) }).catch(
    () => {
      throw new ApiError('The server does not answer.');
    },
  );
  const result = (await response.json().catch(() => ({}))) as Partial<ApiError>;
  if (!response.ok) throw new ApiError(result.message ?? response.statusText, result.errors);
  return result as Result;
}
