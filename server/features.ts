import { auditLog } from './audit/feature.js';
import { demo } from './demo/feature.js';
import { deployments } from './deployments/feature.js';
import { archives } from './files/archives/feature.js';
import { files } from './files/feature.js';
import { resumableUploads } from './files/resumable/feature.js';
import { fileSearch } from './files/search/feature.js';
import { thumbnails } from './files/thumbnails/feature.js';
import { identity } from './identity/feature.js';
import { insight } from './insight/feature.js';
import { labels } from './labels/feature.js';
import type { MetadataTypes } from './metadata/type.js';
import { pages } from './pages/feature.js';
import { query } from './query/feature.js';
import { records } from './records/feature.js';
import { reports } from './reports/feature.js';
import { salesforce } from './salesforce/feature.js';
import { search } from './search/feature.js';
import type { Feature } from './services.js';

const FEATURES: readonly Feature[] = [
  identity,
  deployments,
  files,
  fileSearch,
  archives,
  thumbnails,
  resumableUploads,
  records,
  query,
  reports,
  search,
  pages,
  insight,
  auditLog,
  labels,
  salesforce,
  demo,
];

export const ROUTES = FEATURES.flatMap(({ routes = [] }) => routes);
export const JOB_KINDS = FEATURES.flatMap(({ jobs = [] }) => jobs);
export const DEPLOYMENT_STEPS = FEATURES.flatMap(({ deploymentSteps = [] }) => deploymentSteps);
export const METADATA_TYPES: MetadataTypes = new Map(
  FEATURES.flatMap(({ metadataTypes = [] }) => metadataTypes).map((type) => [type.name, type]),
);
