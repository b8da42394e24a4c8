import { child, numberValue, value, type Element } from './element.ts';

/** A file that a label names, with the data objects that it says the file holds. */
export interface LabelFile {
  /** `File`, `Document_File` or the like. */
  element: Element;
  /** The `File_Area_*`, `Document_Edition` or other element that holds it. */
  area: Element;
  name: string;
  /** From the label's directory, as written: it may leave the archive. */
  path: string;
  declaredSize: number | undefined;
  md5: string;
  objects: Element[];
}

// In these areas `file_name` mentions a file, such as a SPICE kernel, that is not the product's.
const DICTIONARY_AREAS = new Set(['Observation_Area', 'Context_Area']);

const isFile = ({ name }: Element): boolean => name === 'File' || name === 'Document_File';

/** Every file of a label, in label order. */
export function labelFiles(label: Element): LabelFile[] {
  const files: LabelFile[] = [];
  const collect = (element: Element, area: Element, objects: Element[]): void => {
    const name = child(element, 'file_name')?.text.trim();
    if (!name) return;
    const directory = value(element, 'directory_path_name').replace(/[\\/]+$/, '');
    files.push({
      element,
      area,
      name,
      path: (directory ? `${directory}/${name}` : name).replaceAll('\\', '/'),
      declaredSize: numberValue(element, 'file_size'),
      md5: value(element, 'md5_checksum').toLowerCase(),
      objects,
    });
  };
  const search = (parent: Element): void => {
    // An area should hold one file. Where it holds more, each has the objects that follow it.
    const isArea = parent.name.startsWith('File_Area');
    let objects: Element[] = [];
    let hasFile = false;
    for (const element of parent.children) {
      if (isFile(element)) {
        if (hasFile) objects = [];
        hasFile = true;
        collect(element, parent, objects);
      } else if (element.children.length === 0) continue;
      else if (isArea) objects.push(element);
      // Packages keep their file areas further down, in an Information_Package_Component.
      else if (!DICTIONARY_AREAS.has(element.name)) search(element);
    }
  };
  search(label);
  return files;
}

/** A label's file, and where its bytes are if they may be read. */
export interface LocatedFile extends LabelFile {
  onDisk: { path: string; size: number } | undefined;
}
