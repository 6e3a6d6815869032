/** Signs the short-lived token with which the running user reaches Fileward. */
public with sharing class FilewardToken {
    private static final Integer LIFETIME_SECONDS = 300;
    private static final Integer SHORTEST_SECRET_BYTES = 32;

    /** Fileward's permission sets, by the custom permission that stands for each. */
    private static final Map<String, String> PERMISSION_SETS = new Map<String, String>{
        'Fileward_User' => 'Fileward_User',
        'Fileward_Manage_Categories' => 'Manage_Categories',
        'Fileward_View_Private_Documents' => 'View_Private_Documents'
    };

    @AuraEnabled(cacheable=true)
    public static String getServerUrl() {
        String serverUrl = Fileward_Settings__c.getOrgDefaults().Server_URL__c;
        if (String.isBlank(serverUrl)) {
            throw failure('Enter the Server URL in the custom setting Fileward Settings.');
        }
        return serverUrl;
    }

    /** Grants the record as far as Salesforce does. Without a record, as for the wizard, none. */
    @AuraEnabled
    public static String getToken(Id recordId) {
        Map<String, Object> claims = new Map<String, Object>{
            'sub' => UserInfo.getUserId(),
            'aud' => 'fileward',
            'exp' => Datetime.now().getTime() / 1000 + LIFETIME_SECONDS,
            'name' => UserInfo.getName(),
            'role' => roleName(),
            'permissionSets' => permissionSets(),
            'records' => grantsFor(recordId)
        };
        String header = encode(Blob.valueOf('{"alg":"HS256","typ":"JWT"}'));
        String content = header + '.' + encode(Blob.valueOf(JSON.serialize(claims)));
        Blob signature = Crypto.generateMac('hmacSHA256', Blob.valueOf(content), secret());
        return content + '.' + encode(signature);
    }

    private static String roleName() {
        Id userId = UserInfo.getUserId();
        User runningUser = [SELECT UserRole.DeveloperName FROM User WHERE Id = :userId];
        return runningUser.UserRole?.DeveloperName;
    }

    private static List<String> permissionSets() {
        List<String> names = new List<String>();
        for (String permission : PERMISSION_SETS.keySet()) {
            if (FeatureManagement.checkPermission(permission)) {
                names.add(PERMISSION_SETS.get(permission));
            }
        }
        return names;
    }

    private static Map<String, String> grantsFor(Id recordId) {
        Map<String, String> grants = new Map<String, String>();
        if (recordId != null && canRead(recordId)) {
            grants.put(String.valueOf(recordId), canEdit(recordId) ? 'edit' : 'read');
        }
        return grants;
    }

    /** A query in user mode, because UserRecordAccess ignores restriction rules. */
    private static Boolean canRead(Id recordId) {
        Schema.DescribeSObjectResult objectType = recordId.getSObjectType().getDescribe();
        if (!objectType.isAccessible() || !objectType.isQueryable()) {
            return false;
        }
        String soql = 'SELECT Id FROM ' + objectType.getName() + ' WHERE Id = :recordId';
        return !Database.query(soql, AccessLevel.USER_MODE).isEmpty();
    }

    private static Boolean canEdit(Id recordId) {
        Id userId = UserInfo.getUserId();
        List<UserRecordAccess> rows = [
            SELECT RecordId, HasEditAccess
            FROM UserRecordAccess
            WHERE UserId = :userId AND RecordId = :recordId
        ];
        return !rows.isEmpty() && rows[0].HasEditAccess;
    }

    private static Blob secret() {
        String text = Fileward_Settings__c.getOrgDefaults().Token_Secret__c;
        if (text == null || Blob.valueOf(text).size() < SHORTEST_SECRET_BYTES) {
            throw failure('Enter a Token Secret of 32 bytes or more in Fileward Settings.');
        }
        return Blob.valueOf(text);
    }

    private static String encode(Blob bytes) {
        return EncodingUtil.base64Encode(bytes).replace('+', '-').replace('/', '_').remove('=');
    }

    private static AuraHandledException failure(String message) {
        AuraHandledException error = new AuraHandledException(message);
        error.setMessage(message);
        return error;
    }
}
