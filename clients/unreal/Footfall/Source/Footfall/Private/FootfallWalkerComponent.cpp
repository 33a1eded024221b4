#include "FootfallWalkerComponent.h"

#include "Common/UdpSocketBuilder.h"
#include "Components/SceneComponent.h"
#include "Engine/World.h"
#include "GameFramework/Actor.h"
#include "Interfaces/IPv4/IPv4Endpoint.h"
#include "Modules/ModuleManager.h"
#include "PhysicalMaterials/PhysicalMaterial.h"
#include "SocketSubsystem.h"
#include "Sockets.h"

IMPLEMENT_MODULE(FDefaultModuleImpl, Footfall)

DEFINE_LOG_CATEGORY_STATIC(LogFootfall, Log, All);

UFootfallWalkerComponent::UFootfallWalkerComponent() {
  PrimaryComponentTick.bCanEverTick = true;
  // Late, so that animation and tracking have moved the components.
  PrimaryComponentTick.TickGroup = TG_PostUpdateWork;
}

void UFootfallWalkerComponent::BeginPlay() {
  Super::BeginPlay();
  FIPv4Endpoint Endpoint;
  if (FIPv4Endpoint::Parse(Daemon, Endpoint)) {
    Socket = FUdpSocketBuilder(TEXT("Footfall")).AsNonBlocking().Build();
  }
  if (Socket == nullptr) {
    UE_LOG(LogFootfall, Error, TEXT("Cannot send to \"%s\"; expected IP:PORT"), *Daemon);
    return;
  }
  Address = Endpoint.ToInternetAddr();
  Walker = MakeUnique<FootfallCore::Walker>(WalkerNumber);
}

void UFootfallWalkerComponent::EndPlay(const EEndPlayReason::Type Reason) {
  if (Walker) {
    Walker->LiftFeet();
    Send(0.0F);
    Walker.Reset();
    ISocketSubsystem::Get(PLATFORM_SOCKETSUBSYSTEM)->DestroySocket(Socket);
    Socket = nullptr;
  }
  Super::EndPlay(Reason);
}

void UFootfallWalkerComponent::Step(bool bRightFoot, float Strength) {
  using FootfallCore::Foot;
  if (Walker) Walker->Step(bRightFoot ? Foot::Right : Foot::Left, Strength);
}

void UFootfallWalkerComponent::TickComponent(float DeltaTime, ELevelTick TickType,
                                             FActorComponentTickFunction* TickFunction) {
  Super::TickComponent(DeltaTime, TickType, TickFunction);
  if (!Walker) return;
  if (Head) {
    const FQuat World = Head->GetComponentQuat();
    const FQuat4f Turn(Room ? Room->GetComponentQuat().Inverse() * World : World);
    Walker->Head(InRoom(*Head), {Turn.X, Turn.Y, Turn.Z, Turn.W});
  }
  const bool bHasFeet = LeftFoot && RightFoot;
  if (!bHasFeet || !bAnimatedFeet) {
    // The walker's place foretells the next step's ground, before any sensor reports it.
    float HeightCm = 0.0F;
    const FVector Body = Head ? Head->GetComponentLocation() : GetOwner()->GetActorLocation();
    Walker->Surface(TCHAR_TO_UTF8(GroundUnder(Body, HeightCm)));
  }
  if (bHasFeet) {
    SendFoot(FootfallCore::Foot::Left, *LeftFoot, DeltaTime);
    SendFoot(FootfallCore::Foot::Right, *RightFoot, DeltaTime);
  }
  Send(DeltaTime);
}

void UFootfallWalkerComponent::SendFoot(FootfallCore::Foot Side, const USceneComponent& Part,
                                        float DeltaTime) {
  if (!bAnimatedFeet) return Walker->TrackedFoot(Side, InRoom(Part));
  float HeightCm = 0.0F;
  const TCHAR* const Ground = GroundUnder(Part.GetComponentLocation(), HeightCm);
  Walker->AnimatedFoot(Side, HeightCm - AnkleHeightCm, TCHAR_TO_UTF8(Ground), DeltaTime);
}

FootfallCore::Point UFootfallWalkerComponent::InRoom(const USceneComponent& Part) const {
  const FVector World = Part.GetComponentLocation();
  const FVector3f At(Room ? Room->GetComponentTransform().InverseTransformPosition(World) : World);
  return {At.X, At.Y, At.Z};
}

const TCHAR* UFootfallWalkerComponent::GroundUnder(const FVector& Position, float& HeightCm) const {
  // The trace starts above the foot, which may have sunk into the ground.
  constexpr float StartCm = 30.0F;
  constexpr float ReachCm = 300.0F;

  FCollisionQueryParams Query(SCENE_QUERY_STAT(Footfall), false, GetOwner());
  Query.bReturnPhysicalMaterial = true;
  FHitResult Hit;
  HeightCm = ReachCm;
  if (!GetWorld()->LineTraceSingleByChannel(Hit, Position + FVector(0, 0, StartCm),
                                            Position - FVector(0, 0, ReachCm), ECC_Visibility,
                                            Query)) {
    return TEXT("");
  }
  HeightCm = Hit.Distance - StartCm;
  const FString* const Name = Surfaces.Find(Hit.PhysMaterial.Get());
  return Name != nullptr ? **Name : *DefaultSurface;
}

void UFootfallWalkerComponent::Send(float DeltaTime) {
  const std::string_view Packet = Walker->Finish(DeltaTime);
  if (Packet.empty()) return;
  int32 Sent = 0;
  Socket->SendTo(reinterpret_cast<const uint8*>(Packet.data()), static_cast<int32>(Packet.size()),
                 Sent, *Address);
}
