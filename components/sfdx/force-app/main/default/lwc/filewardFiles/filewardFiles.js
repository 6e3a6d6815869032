import language from '@salesforce/i18n/lang';
import { connect, tokenSource } from 'c/filewardConnection';
import { api, LightningElement } from 'lwc';

export default class FilewardFiles extends LightningElement {
  @api cardTitle;
  @api storageMode;
  @api displayMode;
  @api defaultSortOrder;
  @api initialFilesDisplayed;
  @api allowedFileExtensions;
  @api excludedFileExtensions;
  @api maxFileSize;

  language = language;
  record = {};
  server;
  problem;

  @api
  get recordId() {
    return this.record.id;
  }

  set recordId(id) {
    if (id !== this.record.id) this.record = { id, getToken: tokenSource(id) };
  }

  async connectedCallback() {
    try {
      this.server = await connect(this);
    } catch (error) {
      this.problem = error.message;
    }
  }
}
