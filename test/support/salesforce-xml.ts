export const xml = (root: string, content: string) =>
  `<?xml version="1.0" encoding="UTF-8"?>
<${root} xmlns="http://soap.sforce.com/2006/04/metadata" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
${content}
</${root}>`;

export const roleXml = (label: string, parent?: string) =>
  xml(
    'Role',
    `<caseAccessLevel>Read</caseAccessLevel><name>${label}</name>${parent ? `<parentRole>${parent}</parentRole>` : ''}`,
  );

/** A null value clears its field. */
export function ruleXml(label: string, values: Record<string, string | null>) {
  const tags = Object.entries(values).map(([field, text]) => {
    const value = text === null ? '<value xsi:nil="true"/>' : `<value>${text}</value>`;
    return `<values><field>${field}</field>${value}</values>`;
  });
  return xml('CustomMetadata', `<label>${label}</label>${tags.join('\n')}`);
}

export function permissionSetXml(label: string, switches: Record<string, boolean>) {
  const tags = Object.entries(switches).map(
    ([name, enabled]) =>
      `<customPermissions><enabled>${enabled}</enabled><name>${name}</name></customPermissions>`,
  );
  return xml('PermissionSet', `${tags.join('')}<label>${label}</label>`);
}
