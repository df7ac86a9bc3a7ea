// The build embeds these files as text.
declare module '*.zsh' {
  const text: string;
  export default text;
}
