// The build embeds these files as text.
declare module '*.nu' {
  const text: string;
  export default text;
}
