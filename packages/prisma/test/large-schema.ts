/** Hero, and models without dates. Each has one parent, and a parent has `fanOut` children. */
export function largeSchema(count, fanOut) {
  const names = Array.from({ length: count }, (_, at) => (at ? `M${at}` : 'Hero'));
  const bodies = names.map(() => ['id Int @id @default(autoincrement())', 'name String']);
  bodies[0].push('born1 Int?', 'born2 Int?', 'bornFlags String?', 'bornSort String?');
  for (let child = 1; child < count; child++) {
    const parent = Math.floor((child - 1) / fanOut);
    const link = `p${parent} ${names[parent]}? @relation(fields: [p${parent}Id], references: [id])`;
    bodies[child].push(`p${parent}Id Int?`, link);
    bodies[parent].push(`c${child} ${names[child]}[]`);
  }
  return names.map((name, at) => `model ${name} {\n${bodies[at].join('\n')}\n}`).join('\n');
}
