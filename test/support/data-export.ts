import { longId } from '../../server/platform/ids.js';
import { csv } from './cli.js';

export const idOf = (prefix: string, number: number) =>
  longId(prefix + String(number).padStart(12, '0'));

export const OWNER = idOf('005', 1);
export const ACCOUNT = idOf('001', 1);

interface Document {
  /** The bytes of each version, oldest first. */
  contents?: string[];
  links?: string[];
  /** Cells of each of its rows in ContentVersion.csv. */
  cells?: object;
  /** Its rows in the junction object. */
  junctions?: object[];
}

/** The files of a Data Export. Each document's key is its title, and gives its number from 1. */
export function dataExport(documents: Record<string, Document>) {
  const files: Record<string, string> = {};
  const [versions, links, junctions]: object[][] = [[], [], []];
  for (const [index, [Title, document]] of Object.entries(documents).entries()) {
    const ContentDocumentId = idOf('069', index + 1);
    const { contents = [Title] } = document;
    for (const [position, content] of contents.entries()) {
      const Id = idOf('068', (index + 1) * 100 + position);
      files[`ContentVersion/${Id}`] = content;
      // Newest first, so that nothing can rest on the order of rows.
      versions.unshift({
        Id,
        ContentDocumentId,
        IsLatest: Number(position === contents.length - 1),
        VersionNumber: position + 1,
        Title,
        Description: '',
        PathOnClient: `${Title}.txt`,
        IsDeleted: 0,
        OwnerId: OWNER,
        CreatedDate: `2018-10-${10 + position} 17:16:45`,
        ContentSize: Buffer.byteLength(content),
        SharingPrivacy: 'N',
        ...document.cells,
      });
    }
    for (const LinkedEntityId of document.links ?? [OWNER, ACCOUNT])
      links.push({ LinkedEntityId, ContentDocumentId, IsDeleted: 0 });
    for (const cells of document.junctions ?? [])
      junctions.push({
        IsDeleted: 0,
        pkg__Document_Id__c: ContentDocumentId.slice(0, 15),
        ...cells,
      });
  }
  const junctionColumns = [
    'IsDeleted',
    'pkg__Document_Id__c',
    'pkg__Category__c',
    'pkg__Record_Id__c',
    'pkg__Is_Private__c',
    'pkg__Private_Owner__c',
  ];
  return {
    ...files,
    'ContentVersion.csv': csv(versions),
    'ContentDocumentLink.csv': csv(links, ['LinkedEntityId', 'ContentDocumentId', 'IsDeleted']),
    'pkg__File_Link__c.csv': csv(junctions, junctionColumns),
  };
}
