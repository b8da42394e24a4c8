import { vi } from 'vitest';

// Test files share a process, but each needs the source's state empty and the helpers' hooks anew.
vi.resetModules();
