declare module "*.el" {
  const text: string;
  export default text;
}
