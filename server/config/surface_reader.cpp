#include "config/surface_reader.h"

#include "config/layer_reader.h"
#include "config/learnt_reader.h"
#include "config/water_reader.h"

namespace footfall::config {
namespace {

constexpr Limits kStiffness{1e3, 1e13};

footsteps::Sole read_sole(const Table& table) {
  const models::HuntCrossley usual = footsteps::Sole{}.law;
  return {table.number("mass_kg", {1e-3, 10.0}),
          {table.precise("stiffness", kStiffness),
           table.precise("exponent", {1.0, 3.0}, usual.exponent),
           table.precise("loss_s_per_m", {0.0, 20.0}, usual.loss_s_per_m)}};
}

/// A step outlives a shoe that is changed under it, and would be left with no takes.
const footsteps::Takes* refuse_takes(const Table& layer) {
  layer.fail("model", "cannot be recorded in a shoe, only in a surface");
}

}  // namespace

footsteps::Surface read_surface(const Table& root, const std::filesystem::path& folder) {
  footsteps::Surface surface;
  const auto keep_takes = [&](const Table& layer) {
    return surface.takes.emplace_back(read_takes(layer, folder)).get();
  };
  surface.gain_db = root.number("gain_db", kGainDb, 0.0F);
  surface.stiffness = root.number("stiffness", kStiffness, surface.stiffness);
  surface.ice = read_ice(root);
  const std::optional<float> depth_m = read_depth_m(root);
  for (const Table& layer : root.named_tables("layer", footsteps::kMaxSurfaceLayers)) {
    surface.layers.push_back(read_at_depth(layer, read_layer(layer, keep_takes), depth_m));
  }
  if (surface.layers.empty()) root.fail("[layer.NAME]", "is missing: a surface needs a layer");
  return surface;
}

footsteps::Surface read_surface(const Asset& asset) {
  return read_asset(asset, [&](const Table& root) { return read_surface(root, asset.folder); });
}

footsteps::Shoe read_shoe(const Table& root) {
  footsteps::Shoe shoe{read_sole(root.table("heel"))};
  const Table toe = root.table("toe");
  shoe.toe = root.has("toe") ? read_sole(toe) : shoe.heel;
  for (const Table& layer : root.named_tables("layer", footsteps::kMaxShoeLayers)) {
    shoe.layers.push_back(read_layer(layer, refuse_takes));
  }
  return shoe;
}

}  // namespace footfall::config
