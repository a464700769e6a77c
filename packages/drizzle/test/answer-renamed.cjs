// Preloaded into drizzle-kit 0.31, as a terminal on which someone picks each first offered rename.
Object.assign(process.stdin, { isTTY: true, setRawMode() {} });
const write = process.stdout.write.bind(process.stdout);
const answered = new Set();
Object.assign(process.stdout, {
  isTTY: true,
  write(text, ...rest) {
    const [question] = /Is .+ created or renamed/.exec(text) ?? [];
    if (question && !answered.has(question)) {
      answered.add(question);
      setImmediate(() => {
        for (const name of ['down', 'return']) process.stdin.emit('keypress', '', { name });
      });
    }
    return write(text, ...rest);
  },
});
