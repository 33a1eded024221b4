#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>

#include "FootfallBundle.h"

// The plugin's logic. It needs nothing of the engine, so that it can be tested without one.

namespace FootfallCore {

enum class Foot { Left, Right };

/// Unreal's axes, in centimetres from the floor at the centre of the speakers.
struct Point {
  float X, Y, Z;
};

/// Tells when an animated foot lands and lifts, from its sole's height.
class FootContact {
 public:
  /// Returns whether the foot has just landed or lifted.
  bool Update(float HeightCm, float ElapsedS) {
    // The gap between the two keeps a trembling foot from making steps.
    constexpr float LandsBelowCm = 2.0F;
    constexpr float LiftsAboveCm = 4.0F;
    constexpr float OrdinaryDescentCmPerS = 80.0F;

    if (LastHeightCm && ElapsedS > 0.0F) {
      DescentCmPerS = std::max(DescentCmPerS, (*LastHeightCm - HeightCm) / ElapsedS);
    }
    LastHeightCm = HeightCm;
    if (!(bDown ? HeightCm > LiftsAboveCm : HeightCm < LandsBelowCm)) return false;
    bDown = !bDown;
    if (bDown) {
      Strength = std::min(0.7F * std::pow(DescentCmPerS / OrdinaryDescentCmPerS, 0.4F), 1.0F);
    }
    DescentCmPerS = 0.0F;
    return true;
  }

  bool bDown = true;  ///< A foot that starts on the ground has made no step.
  float Strength = 0.0F;

 private:
  std::optional<float> LastHeightCm;
  float DescentCmPerS = 0.0F;
};

/// Describe a walker's frame to this, and then send what `Finish` returns as one UDP packet.
class Walker {
 public:
  /// Walker 1 is the listener.
  explicit Walker(int Number) : bListener(Number == 1) {
    const std::string Root = "/unreal/walker/" + std::to_string(Number);
    PositionAddress = Root + "/position";
    SurfaceAddress = Root + "/surface";
    for (const Foot Side : {Foot::Left, Foot::Right}) {
      const std::string Stem = Root + (Side == Foot::Left ? "/left/" : "/right/");
      LegOf(Side) = {Stem + "position", Stem + "step", Stem + "down", Stem + "up"};
    }
  }

  /// The rotation is a quaternion's X, Y, Z and W. Only the listener's matters.
  void Head(Point At, const std::array<float, 4>& Turn) {
    if (!bListener) return Messages.Add(PositionAddress, {At.X, At.Y, 0.0F});
    Messages.Add("/unreal/listener/position", {At.X, At.Y, At.Z});
    Messages.Add("/unreal/listener/quaternion", {Turn[0], Turn[1], Turn[2], Turn[3]});
  }

  /// The ground for the next step. An empty name keeps the last.
  void Surface(std::string_view Name) {
    // A daemon that was started late learns the surface within this time.
    constexpr float RepeatS = 1.0F;
    if (Name.empty() || (Name == LastSurface && SurfaceAgeS < RepeatS)) return;
    LastSurface = Name;
    SurfaceAgeS = 0.0F;
    Messages.AddText(SurfaceAddress, Name);
  }

  /// A tracker on a real foot, whose contacts the daemon finds.
  void TrackedFoot(Foot Side, Point At) { Messages.Add(LegOf(Side).Position, {At.X, At.Y, At.Z}); }

  /// An animated foot, by its sole's height above the ground named.
  void AnimatedFoot(Foot Side, float HeightCm, std::string_view Ground, float ElapsedS) {
    // UDP may lose a packet, and the daemon takes no notice of a repeat.
    constexpr int Repeats = 3;
    Leg& Moved = LegOf(Side);
    if (Moved.Contact.Update(HeightCm, ElapsedS)) Moved.RepeatsLeft = Repeats;
    if (Moved.RepeatsLeft == 0) return;
    --Moved.RepeatsLeft;
    if (!Moved.Contact.bDown) return Messages.Add(Moved.Up, {});
    Surface(Ground);
    Messages.Add(Moved.Down, {Moved.Contact.Strength});
  }

  /// One whole step. An ordinary one has a strength of 0.7.
  void Step(Foot Side, float Strength) { Messages.Add(LegOf(Side).Step, {Strength}); }

  /// For when play ends, so that no foot is left standing in the daemon.
  void LiftFeet() {
    for (const Leg& Each : Legs) Messages.Add(Each.Up, {});
  }

  /// Empty where there is nothing to send. It lasts until the next call to this walker.
  std::string_view Finish(float ElapsedS) {
    SurfaceAgeS += ElapsedS;
    return Messages.Take();
  }

 private:
  struct Leg {
    std::string Position, Step, Down, Up;
    FootContact Contact{};
    int RepeatsLeft = 0;
  };

  Leg& LegOf(Foot Side) { return Legs[static_cast<std::size_t>(Side)]; }

  bool bListener;
  std::string PositionAddress, SurfaceAddress, LastSurface;
  float SurfaceAgeS = 0.0F;
  std::array<Leg, 2> Legs;
  Bundle Messages;
};

}  // namespace FootfallCore
