import ts from 'typescript';

/** Writes a `.d.ts` file beside each module of the server and the components. */
export function buildDeclarations(outDir: string): void {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const shipped = { ...config, include: ['components', 'server'], exclude: ['components/sfdx'] };
  const { options, fileNames } = ts.parseJsonConfigFileContent(shipped, ts.sys, '.');
  const program = ts.createProgram(fileNames, {
    ...options,
    outDir,
    noEmit: false,
    incremental: false,
    declaration: true,
    emitDeclarationOnly: true,
  });
  const { diagnostics } = program.emit();
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
}
