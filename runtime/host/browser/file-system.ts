import { MemoryFileSystem } from "./memory-file-system.js";

export const fileSystem = new MemoryFileSystem();
