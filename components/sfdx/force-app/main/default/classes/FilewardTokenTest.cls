@IsTest
private class FilewardTokenTest {
    private static final String SECRET = 'a secret that is for these tests only';

    private static void configure() {
        insert new Fileward_Settings__c(
            SetupOwnerId = UserInfo.getOrganizationId(),
            Server_URL__c = 'https://files.example.com',
            Token_Secret__c = SECRET
        );
    }

    private static Blob decode(String part) {
        String padding = '='.repeat(Math.mod(4 - Math.mod(part.length(), 4), 4));
        return EncodingUtil.base64Decode(part.replace('-', '+').replace('_', '/') + padding);
    }

    private static Map<String, Object> claimsOf(String token) {
        String payload = decode(token.split('\\.')[1]).toString();
        return (Map<String, Object>) JSON.deserializeUntyped(payload);
    }

    private static Map<String, Object> grantsOf(Id recordId) {
        return (Map<String, Object>) claimsOf(FilewardToken.getToken(recordId)).get('records');
    }

    @IsTest
    static void signsForTheRunningUser() {
        configure();
        String token = FilewardToken.getToken(null);
        Blob content = Blob.valueOf(token.substringBeforeLast('.'));
        Blob signature = decode(token.substringAfterLast('.'));
        Assert.isTrue(Crypto.verifyHMac('hmacSHA256', content, Blob.valueOf(SECRET), signature));
        Assert.areEqual(UserInfo.getUserId(), (String) claimsOf(token).get('sub'));
        Assert.areEqual('https://files.example.com', FilewardToken.getServerUrl());
    }

    @IsTest
    static void grantsOnlyARecordThatTheUserReaches() {
        configure();
        Account owned = new Account(Name = 'Fileward test');
        insert owned;
        Assert.areEqual('edit', (String) grantsOf(owned.Id).get(owned.Id));
        delete owned;
        Assert.isTrue(grantsOf(owned.Id).isEmpty());
        Assert.isTrue(grantsOf(null).isEmpty());
    }

    @IsTest
    static void refusesToSignWithoutASecret() {
        try {
            FilewardToken.getToken(null);
            Assert.fail('A token was signed without a secret.');
        } catch (AuraHandledException error) {
            Assert.isTrue(error.getMessage().contains('Token Secret'));
        }
    }
}
