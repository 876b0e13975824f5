declare module "*.sol?raw" {
  const text: string;
  export default text;
}
