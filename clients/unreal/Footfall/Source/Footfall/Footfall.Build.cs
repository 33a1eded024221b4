using UnrealBuildTool;

public class Footfall : ModuleRules
{
    public Footfall(ReadOnlyTargetRules Target) : base(Target)
    {
        PCHUsage = PCHUsageMode.UseExplicitOrSharedPCHs;
        PublicDependencyModuleNames.AddRange(new[] { "Core", "CoreUObject", "Engine" });
        PrivateDependencyModuleNames.AddRange(new[] { "Networking", "PhysicsCore", "Sockets" });
    }
}
