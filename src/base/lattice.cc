// The Gram-Schmidt coefficients are kept as integers over the determinants of the leading vectors,
// so every division is exact (de Weger, 1987).
#include "base/lattice.h"

#include <algorithm>

namespace bobbin {
namespace {

class BasisReduction {
 public:
  BasisReduction(Budget& budget, Basis& basis) : budget_(budget), basis_(basis) {
    for (std::size_t k = 0; k < basis.size(); ++k) orthogonalise(k);
  }

  void run() {
    for (std::size_t k = 1; k < basis_.size();) {
      budget_.poll(k * basis_[k].size());
      for (std::size_t j = k; j-- > 0;) shorten(k, j);
      const Integer& overlap = numerators_[k][k - 1];
      const Integer swapped =
          ((volumes_[k - 1] * volumes_[k + 1]) + (overlap * overlap)) / volumes_[k];
      if (100 * swapped < 99 * volumes_[k]) {
        swap_down(k, swapped);
        k = std::max<std::size_t>(k - 1, 1);
      } else {
        ++k;
      }
    }
  }

  std::vector<Integer> nearest(std::vector<Integer> target) {
    const std::size_t last = basis_.size();
    basis_.push_back(target);
    orthogonalise(last);
    for (std::size_t j = last; j-- > 0;) shorten(last, j);
    for (std::size_t i = 0; i < target.size(); ++i) target[i] -= basis_[last][i];
    basis_.pop_back();
    return target;
  }

 private:
  void orthogonalise(std::size_t k) {
    std::vector<Integer>& row = numerators_.emplace_back();
    for (std::size_t j = 0; j <= k; ++j) {
      budget_.poll(j + basis_[k].size());
      Integer sum = 0;
      for (std::size_t i = 0; i < basis_[k].size(); ++i) sum += basis_[k][i] * basis_[j][i];
      for (std::size_t i = 0; i < j; ++i)
        sum = ((volumes_[i + 1] * sum) - (row[i] * numerators_[j][i])) / volumes_[i];
      (j < k ? row : volumes_).push_back(sum);
    }
  }

  // Subtracts from vector k the nearest multiple of vector j.
  void shorten(std::size_t k, std::size_t j) {
    const Integer& volume = volumes_[j + 1];
    const Integer twice = 2 * numerators_[k][j];
    const Integer times = (twice + (sgn(twice) * volume)) / (2 * volume);
    if (times == 0) return;
    for (std::size_t i = 0; i < basis_[k].size(); ++i) basis_[k][i] -= times * basis_[j][i];
    for (std::size_t i = 0; i < j; ++i) numerators_[k][i] -= times * numerators_[j][i];
    numerators_[k][j] -= times * volume;
  }

  void swap_down(std::size_t k, const Integer& volume) {
    const Integer overlap = numerators_[k][k - 1];
    std::swap(basis_[k], basis_[k - 1]);
    std::ranges::swap_ranges(numerators_[k - 1], numerators_[k]);
    for (std::size_t i = k + 1; i < basis_.size(); ++i) {
      std::vector<Integer>& row = numerators_[i];
      const Integer old = row[k];
      row[k] = ((volumes_[k + 1] * row[k - 1]) - (overlap * old)) / volumes_[k];
      row[k - 1] = ((volume * old) + (overlap * row[k])) / volumes_[k + 1];
    }
    volumes_[k] = volume;
  }

  Budget& budget_;
  Basis& basis_;
  std::vector<Integer> volumes_{1};  // [k]: the Gram determinant of the first k vectors
  Basis numerators_;                 // [k][j], for j < k: a coefficient times volumes_[j + 1]
};

}  // namespace

std::vector<Integer> reduce_basis(Budget& budget, Basis& basis,
                                  const std::vector<Integer>& target) {
  BasisReduction reduction(budget, basis);
  reduction.run();
  return reduction.nearest(target);
}

}  // namespace bobbin
