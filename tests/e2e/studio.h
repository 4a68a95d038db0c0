#pragma once

#include <QApplication>

#include "tests/e2e/driver.h"
#include "tests/support/support.h"

namespace limn::test {

/// The studio, open on an empty data folder.
class Studio : public testing::Test, protected Driver {
 protected:
  static void SetUpTestSuite() { make_application(); }
  static void TearDownTestSuite() { delete QApplication::instance(); }

  Studio() { open(data); }
  ~Studio() override { window.reset(); }

  void add_patient(const QString& code = "sample-1") {
    click("add-patient");
    type("code", code);
    type("given-name", "<b>Sample</b>");
    click("confirm");
    wait_for_text("patient-summary", code);
  }

  Scratch scratch;
  Path data = scratch / "data";
  app::Workspace workspace{data};
};

}  // namespace limn::test
