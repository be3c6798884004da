declare module 'luamin' {
  const luamin: { minify(source: string): string };
  export default luamin;
}
