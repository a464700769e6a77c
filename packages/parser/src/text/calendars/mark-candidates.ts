import type { FuzzyDateResult } from '@fuzzy-date/core';

/** Candidates are Gregorian. Under `calendar`, one that is typed back unmarked would be converted twice. */
export function markCandidates(result: FuzzyDateResult): FuzzyDateResult {
  if (result.ok || !result.issue.candidates) return result;
  const { candidates, message } = result.issue;
  const marked = candidates.map((candidate) => `${candidate} (Gregorian)`);
  const issue = {
    ...result.issue,
    message: message.replace(`Write ${candidates.join(' or ')}`, `Write ${marked.join(' or ')}`),
  };
  return { ok: false, issue };
}
