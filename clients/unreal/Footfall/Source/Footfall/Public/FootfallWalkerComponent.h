#pragma once

#include "Components/ActorComponent.h"
#include "CoreMinimal.h"
#include "Engine/EngineTypes.h"
#include "FootfallCore.h"

#include "FootfallWalkerComponent.generated.h"

class FInternetAddr;
class FSocket;
class UPhysicalMaterial;
class USceneComponent;

/** Sends a walker's head, feet and ground to a Footfall daemon, once a frame. */
UCLASS(ClassGroup = (Audio), meta = (BlueprintSpawnableComponent))
class FOOTFALL_API UFootfallWalkerComponent : public UActorComponent {
  GENERATED_BODY()

 public:
  UFootfallWalkerComponent();

  /** The daemon's IPv4 address and port. */
  UPROPERTY(EditAnywhere, Category = "Footfall")
  FString Daemon = TEXT("127.0.0.1:9000");

  /** Walker 1 is the listener. */
  UPROPERTY(EditAnywhere, Category = "Footfall", meta = (ClampMin = 1))
  int32 WalkerNumber = 1;

  /** The floor at the centre of the speakers, such as the VR origin. With none, the world's. */
  UPROPERTY(BlueprintReadWrite, Category = "Footfall")
  TObjectPtr<USceneComponent> Room;

  UPROPERTY(BlueprintReadWrite, Category = "Footfall")
  TObjectPtr<USceneComponent> Head;

  /** Leave both feet empty where shoes or plates send to the daemon themselves. */
  UPROPERTY(BlueprintReadWrite, Category = "Footfall")
  TObjectPtr<USceneComponent> LeftFoot;

  UPROPERTY(BlueprintReadWrite, Category = "Footfall")
  TObjectPtr<USceneComponent> RightFoot;

  /** Animated feet land when they reach the ground. Otherwise they are trackers on real feet. */
  UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = "Footfall")
  bool bAnimatedFeet = false;

  /** An animated foot's height above the ground when it stands. */
  UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = "Footfall")
  float AnkleHeightCm = 8.0F;

  /** What each material sounds like: a name that `footfall list surfaces` prints. */
  UPROPERTY(EditAnywhere, Category = "Footfall")
  TMap<TObjectPtr<UPhysicalMaterial>, FString> Surfaces;

  UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = "Footfall")
  FString DefaultSurface = TEXT("wood");

  /** One whole step, for an animation notify. */
  UFUNCTION(BlueprintCallable, Category = "Footfall")
  void Step(bool bRightFoot, float Strength = 0.7f);

  void BeginPlay() override;
  void EndPlay(const EEndPlayReason::Type Reason) override;
  void TickComponent(float DeltaTime, ELevelTick TickType,
                     FActorComponentTickFunction* TickFunction) override;

 private:
  FootfallCore::Point InRoom(const USceneComponent& Part) const;
  /** Empty where there is no ground. */
  const TCHAR* GroundUnder(const FVector& Position, float& HeightCm) const;
  void SendFoot(FootfallCore::Foot Side, const USceneComponent& Part, float DeltaTime);
  void Send(float DeltaTime);

  TUniquePtr<FootfallCore::Walker> Walker;
  FSocket* Socket = nullptr;
  TSharedPtr<FInternetAddr> Address;
};
