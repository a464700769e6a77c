// The generated client in dist/ is an input, so it is not cleaned away.
export default { entry: 'src/main.ts', clean: false, fixedExtension: false, logLevel: 'warn' };
