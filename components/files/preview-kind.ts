export type PreviewKind = 'image' | 'pdf' | 'text' | 'audio' | 'video';

const KINDS: [RegExp, PreviewKind][] = [
  [/^image\/(png|jpeg|gif|webp|avif|bmp|svg\+xml)/, 'image'],
  [/^application\/pdf/, 'pdf'],
  [/^audio\//, 'audio'],
  [/^video\//, 'video'],
  // Markup too is shown as its source, and never rendered.
  [/^text\/|^message\/rfc822|^application\/([\w.-]+\+)?(json|xml|yaml|sql)($|;)/, 'text'],
];

export function previewKind({ contentType }: { contentType: string }): PreviewKind | undefined {
  return KINDS.find(([pattern]) => pattern.test(contentType))?.[1];
}
