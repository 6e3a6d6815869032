import language from '@salesforce/i18n/lang';
import { connect, tokenSource } from 'c/filewardConnection';
import { LightningElement } from 'lwc';

export default class FilewardConfigWizard extends LightningElement {
  language = language;
  getToken = tokenSource(null);
  server;
  problem;

  async connectedCallback() {
    try {
      this.server = await connect(this);
    } catch (error) {
      this.problem = error.message;
    }
  }
}
