// The build embeds these files as text.
declare module '*.ps1' {
  const text: string;
  export default text;
}
