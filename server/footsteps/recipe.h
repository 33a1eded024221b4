#pragma once

#include <memory>
#include <optional>
#include <variant>

#include "dsp/filter.h"
#include "dsp/random.h"
#include "footsteps/learnt_recipes.h"
#include "models/bubble_cloud.h"
#include "models/crumpling.h"
#include "models/friction.h"
#include "models/impact.h"
#include "models/splash.h"

// A layer's recipe is a plain value of a fixed size, so the audio thread can copy it. A `Range` is
// drawn afresh for each step. docs/surfaces.md describes every field.

namespace footfall::footsteps {

[[nodiscard]] inline dsp::Range scaled(dsp::Range range, float factor) noexcept {
  return {range.low * factor, range.high * factor};
}

/// How much of each thing that the foot does goes into a layer.
struct Drive {
  float heel = 0.0F;
  float toe = 0.0F;
  float load = 0.0F;
  float lift = 0.0F;
  float slide = 0.0F;
  float crack = 0.0F;  ///< Of a crack in the ice, which sounds from where it is.
  dsp::Range delay_s;  ///< Of the heel's, the toe's and a crack's share.
};

/// Cook's system energy: the drive fills it, and it leaks away.
struct Settling {
  dsp::Range attack_s{0.005F};
  dsp::Range decay_s{0.04F};
  /// Octaves that the decay lengthens by from no force to an ordinary one: a harder step scatters
  /// things farther (De Sena et al., 2009, 3.4.2).
  float decay_by_force = 0.5F;
  /// As the energy falls, so does the rate of events: not at all (0), or in proportion (1).
  float thinning = 0.5F;
  /// Loose ground gives way in fits and starts. This is the deviation that they give its level.
  float surging_db = 0.0F;
};

struct Body {
  models::Modes modes;
  /// How much the modes' weights differ from one spot on the floor to the next.
  float unevenness_db = 6.0F;
};

struct ImpactRecipe {
  Body body;
  float body_mass_kg = 0.0F;
  models::Impact::Parameters impact;
};

struct SoftImpactRecipe {
  dsp::Range attack_s;
  dsp::Range decay_s;
  float sustain = 0.0F;
  dsp::Range hold_s;
  dsp::Range release_s;
  Body body;
};

struct ParticlesRecipe {
  Settling settling;
  dsp::Range collisions_per_s;
  dsp::Range burst_decay_s;
  float unevenness = 0.5F;
};

struct CrumplingRecipe {
  Settling settling;
  dsp::Range events_per_s;
  dsp::Range resistance;
  models::Crumpling::Parameters crumpling;
};

struct FrictionRecipe {
  Settling settling;
  models::Friction::Parameters friction;
  float normal_force_n = 1.0F;
  Body body;
  /// A creak: after a touch the speed runs from one draw to another over this time. 0 for none.
  dsp::Range ramp_s;
  dsp::Range ramp_m_per_s;
};

struct BubblesRecipe {
  Settling settling;
  dsp::Range bubbles_per_s;
  float first_bubble = 0.0F;  ///< The amplitude of the one that each touch traps.
  models::BubbleCloud::Parameters cloud;
};

struct SplashRecipe {
  models::Splash::Parameters splash;
  float depth_m = 0.1F;
};

struct LayerRecipe {
  std::variant<ImpactRecipe, SoftImpactRecipe, ParticlesRecipe, CrumplingRecipe, FrictionRecipe,
               ParametricRecipe, RecordedRecipe, BubblesRecipe, SplashRecipe>
      model;
  dsp::Range gain_db;
  float chance = 1.0F;
  Drive drive;
  dsp::Sections filters;
  float pitch_oct = 0.0F;
  float pitch_spread_oct = 0.0F;
  float toe_pitch_oct = 0.0F;
  float brightening_oct = 0.0F;
  float shoe = 0.0F;
};

inline constexpr int kMaxSurfaceLayers = 10;
inline constexpr int kMaxShoeLayers = 3;

/// What makes a surface a sheet that can crack.
struct Ice {
  float breaking_load_n = 950.0F;  ///< Of fresh ice, on average.
  float endurance = 0.6F;          ///< The share of its strength that does it no harm.
  float fatigue = 0.5F;            ///< The damage done by one breaking load beyond that.
  float crack_reach_m = 2.0F;
};

struct Surface {
  int id = 0;  ///< Tells a sounding step that a changed recipe is its own.
  float gain_db = 0.0F;
  float stiffness = 1e9F;  ///< Of a rounded contact, in N/m^1.5.
  dsp::FixedVector<LayerRecipe, kMaxSurfaceLayers> layers;
  std::optional<Ice> ice;
  std::vector<std::shared_ptr<const Takes>> takes;  ///< What its recorded layers point to.
};

/// The part of a shoe that lands. The default is a leather heel, which recipes are balanced for.
struct Sole {
  float mass_kg = 0.06F;
  models::HuntCrossley law{.stiffness = 4e8, .exponent = 1.5, .loss_s_per_m = 0.8};
};

struct Shoe {
  Sole heel;
  Sole toe;
  /// Its own sounds, which only a firm ground brings out.
  dsp::FixedVector<LayerRecipe, kMaxShoeLayers> layers;
};

}  // namespace footfall::footsteps
