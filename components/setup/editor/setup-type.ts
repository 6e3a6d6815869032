import type { Label } from '../../client/catalog.js';
import type { Deployment, DeploymentRequest, MetadataRecord } from '../../client/deployments.js';
import type { BaseElement } from '../../ui/base-element.js';
import type { Column } from '../data-table.js';
import type { ReviewPlan } from '../review/review-dialog.js';
import type { Binding } from './binding.js';
import type { Form } from './form.js';
import type { Org } from './org.js';

/** All that Setup needs to know to list, edit and deploy the records of one metadata type. */
export interface SetupType<Fields = Record<string, unknown>> {
  type: string;
  /** What one record is called. */
  noun: Label;
  icon: string;
  /** The fields of a new record. */
  blank: Fields;
  /** The list's columns after the label. Searches match those that give text. */
  columns?: (org: Org, host: BaseElement) => Column<Fields>[];
  /** The editor's controls after the label and the API name. */
  form?: (form: Form, fields: Binding<Fields>, name: string) => unknown;

  /** The type has this one record, which is edited in place of a list. */
  only?: { name: string; label: string };
  /** Lists the records as a tree. */
  parentOf?: (fields: Fields) => string | null;
  /** Derives a record's label, so that the user is asked for neither a label nor a name. */
  labelFor?: (fields: Fields) => string;
  /** Whether a record is shipped, and not to be edited. */
  isLocked?: (name: string) => boolean;
  /** Shown in the review of a change to an existing record. */
  notice?: (host: BaseElement, before: MetadataRecord<Fields>, after: Fields) => unknown;
  /** Replaces parts of the review, such as its wording. */
  review?: (host: BaseElement, request: DeploymentRequest) => Partial<ReviewPlan>;
  afterDeploy?: (host: BaseElement, deployment: Deployment) => void;
}

/** The editor handles fields without knowing them. The server has checked them against the type. */
export function defineSetupType<Fields>(description: SetupType<Fields>): SetupType {
  return description as unknown as SetupType;
}
