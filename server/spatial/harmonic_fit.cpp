#include "spatial/harmonic_fit.h"

#include <Eigen/Cholesky>

namespace footfall::spatial {

std::vector<Harmonics> harmonic_fit(const std::vector<Vec3>& directions, int order) {
  const int count = harmonic_count(order);
  std::vector<Harmonics> fit;
  Eigen::MatrixXf gram = Eigen::MatrixXf::Zero(count, count);
  for (const Vec3 target : directions) {
    fit.push_back(spherical_harmonics(target, order, kFullWeights));
    const Eigen::Map<Eigen::VectorXf> harmonics(fit.back().data(), count);
    gram += harmonics * harmonics.transpose();
  }
  const Eigen::LLT<Eigen::MatrixXf> solver(gram);
  for (Harmonics& row : fit) solver.solveInPlace(Eigen::Map<Eigen::VectorXf>(row.data(), count));
  return fit;
}

}  // namespace footfall::spatial
