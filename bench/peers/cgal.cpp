// A speed peer on CGAL: the arrangements of some plane curves, one after another.
//
// Each line of input is a curve, as triples "coefficient, degree in x, degree in y".
// The output is the seconds that all of them took, then the number of faces of each.
#include <CGAL/config.h>
#include <CGAL/Arithmetic_kernel.h>
#include <CGAL/Arr_algebraic_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>

#include <chrono>
#include <iostream>
#include <sstream>

using Traits = CGAL::Arr_algebraic_segment_traits_2<CORE::BigInt>;
using Polynomial = Traits::Polynomial_2;

int main() {
  const Polynomial one(1);
  std::ostringstream faces;
  std::chrono::duration<double> total{};
  for (std::string line, coefficient; std::getline(std::cin, line);) {
    Polynomial curve(0);
    std::istringstream terms(line);
    for (int inX, inY; terms >> coefficient >> inX >> inY;)
      curve += Polynomial(CORE::BigInt(coefficient.c_str(), 10)) * CGAL::shift(CGAL::shift(one, inX, 0), inY, 1);
    const auto begun = std::chrono::steady_clock::now();
    Traits traits;
    CGAL::Arrangement_2<Traits> arrangement(&traits);
    CGAL::insert(arrangement, traits.construct_curve_2_object()(curve));
    total += std::chrono::steady_clock::now() - begun;
    faces << ' ' << arrangement.number_of_faces();
  }
  std::cout << total.count() << faces.str() << '\n';
}
