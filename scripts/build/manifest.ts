import { create, ts } from '@custom-elements-manifest/analyzer/index.js';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import type {
  ClassMember,
  CssCustomProperty,
  ClassDeclaration,
  CustomElement,
  JavaScriptModule,
  Package,
} from 'custom-elements-manifest/schema.js';
import { readFileSync } from 'node:fs';
import { ELEMENT_SOURCES } from './bundles.js';

export type ElementDeclaration = ClassDeclaration & CustomElement;

const BASE_CLASS = 'components/ui/fileward-element.ts';
const TOKENS = 'components/ui/styles/tokens.ts';
const DESCRIBED_TOKEN =
  /\/\* (.+?) \*\/\s+--fw-[\w-]+: var\(\s*(--fileward-[\w-]+),\s+(.+?)\s*\);/gs;

function designTokens(): CssCustomProperty[] {
  return [...readFileSync(TOKENS, 'utf8').matchAll(DESCRIBED_TOKEN)].map(
    ([, description, name = '', value]) => ({ name, description, default: value }),
  );
}

function isPublic(member: ClassMember): boolean {
  return !member.static && (member.privacy ?? 'public') === 'public' && Boolean(member.description);
}

/** The analyzer knows Lit's `@customElement`, but not the guarded `@define` that replaces it. */
function elementModule(analysis: Package, tagName: string, source: string): JavaScriptModule {
  const name = tagName.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
  const analyzed = analysis.modules
    .find((module) => module.path === source)
    ?.declarations?.find((declaration) => declaration.name === name);
  if (analyzed?.kind !== 'class') throw new Error(`${source} must declare the class ${name}.`);
  const { members, cssProperties = [] } = analyzed as ElementDeclaration;
  const path = `dist/${source.replace(/\.ts$/, '.js')}`;
  const element: ElementDeclaration = {
    ...analyzed,
    customElement: true,
    tagName,
    members: members?.filter(isPublic),
    cssProperties: [...cssProperties, ...designTokens()],
  };
  const declaration = { name, module: path };
  return {
    kind: 'javascript-module',
    path,
    declarations: [element],
    exports: [
      { kind: 'js', name, declaration },
      { kind: 'custom-element-definition', name: tagName, declaration },
    ],
  };
}

/** The custom elements manifest of the public elements. */
export function createManifest(): Package {
  const elements = Object.entries(ELEMENT_SOURCES);
  const modules = [BASE_CLASS, ...elements.map(([, source]) => source)].map((file) =>
    ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true),
  );
  const analysis = create({ modules, plugins: litPlugin() });
  const manifest = {
    schemaVersion: analysis.schemaVersion,
    modules: elements.map(([tagName, source]) => elementModule(analysis, tagName, source)),
  };
  const asShipped = JSON.stringify(manifest).replace(
    /"module":"\/?(components\/[^"]+)\.[jt]s"/g,
    '"module":"dist/$1.js"',
  );
  return JSON.parse(asShipped);
}

export function elementsOf(manifest: Package): ElementDeclaration[] {
  return manifest.modules.flatMap((module) => module.declarations as ElementDeclaration[]);
}
