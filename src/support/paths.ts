import path, { type PlatformPath } from 'node:path';

/** The path of `file` from `root` with forward slashes, as output and records show it; `.` for the root. */
export function portablePath(root: string, file: string, platform: PlatformPath = path): string {
  return platform.relative(root, file).split(platform.sep).join('/') || '.';
}

/** Whether `file` is `folder` or lies below it, by the paths' text alone. */
export function isInside(folder: string, file: string, platform: PlatformPath = path): boolean {
  const relative = platform.relative(folder, file);
  return relative.split(platform.sep)[0] !== '..' && !platform.isAbsolute(relative);
}

/** Whether a stored path stays below its root on every platform. */
export function isContainedRelativePath(stored: string): boolean {
  return stored !== '' && !/^[/\\]|[:\0]/.test(stored) && !stored.split(/[/\\]/).includes('..');
}
