/** The build puts the package's version in its place. */
declare const TABRULE_VERSION: string;
