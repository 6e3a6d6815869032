/** The build resolves `#icons/` to the design system's icons, and inlines each one as text. */
declare module '#icons/*' {
  const markup: string;
  export default markup;
}
