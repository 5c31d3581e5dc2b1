import { kItemSource, kLength } from '../../../dom/internals';
import { IndexedList } from '../../../dom/lists/indexed-list';
import { defineInterface, inheritDirectly } from '../../../dom/web-idl';

/** No user picks a file, so the list is empty. https://w3c.github.io/FileAPI/#filelist-section */
export class FileList extends IndexedList<{ readonly name: string }> {
  /** @internal */
  constructor() {
    super();
    this[kLength] = 0;
    this[kItemSource] = null;
  }
}
inheritDirectly(FileList, null);
defineInterface(FileList, 'FileList');
