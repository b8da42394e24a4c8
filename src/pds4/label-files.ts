import { child, numberValue, value, walk, type Element } from './element.ts';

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

/** Every file of a label, in label order. */
export function labelFiles(label: Element): LabelFile[] {
  const files: LabelFile[] = [];
  const collect = (element: Element, area: Element): void => {
    if (element.name !== 'File' && element.name !== 'Document_File') return;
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
      objects: area.name.startsWith('File_Area')
        ? area.children.filter((object) => object !== element && object.children.length > 0)
        : [],
    });
  };
  for (const area of label.children) {
    if (DICTIONARY_AREAS.has(area.name)) continue;
    collect(area, label);
    if (!area.name.startsWith('File_Area')) walk(area, collect);
    else for (const element of area.children) collect(element, area);
  }
  return files;
}
