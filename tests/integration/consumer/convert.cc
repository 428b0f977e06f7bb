#include <bobbin/property_model.h>

#include <cstdio>

int main() {
  using namespace bobbin::propmodel;
  using Model = PropertyModel<DataTypes<int, int>, ValueTypes<>, OutputTypes<>>;
  using Weeks = Data<0>;
  using Days = Data<1>;

  Model::Builder builder(1, 7);
  builder.add_constraint("calendar");
  builder.add_method<Days, Weeks>([](int weeks) { return weeks * 7; });
  builder.add_method<Weeks, Days>([](int days) { return days / 7; });
  Model model = builder.build();
  model.set<Days>(21);
  std::printf("%d weeks", model.get<Weeks>());
}
