#include "formats/files.h"
#include "labour/rule_choices.h"
#include "labour/rulebook.h"
#include "project/file/project_file.h"
#include "text/translate.h"
#include "window_fixture.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>

namespace homeward::ui {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

TEST_F(Window, TheRulesEditorExplainsTheLawAndRefusesNonsense) {
    Project project = twoPairs();
    project.rules.signOn = Minutes(10);
    load(project);
    expectDialog([](QWidget& dialog) {
        auto& tabs = child<QTabWidget>(dialog);
        const QPushButton& ok = *child<QDialogButtonBox>(dialog).button(QDialogButtonBox::Ok);
        const auto enter = [&](const char* key, const QString& text) {
            child<QLineEdit>(dialog, key).setFocus();
            child<QLineEdit>(dialog, key).selectAll();
            waitFor([&] { return dialog.isActiveWindow(); });
            type(text);
        };
        EXPECT_FALSE(child<QLineEdit>(dialog, "reduced_rests").isEnabled());
        pick(child<QComboBox>(dialog, "preset"), "GB");
        EXPECT_THAT(textIn(dialog), HasSubstr("GB domestic rules"));
        pick(child<QComboBox>(dialog, "preset"), "EU, one");
        EXPECT_THAT(textIn(dialog),
                    AllOf(HasSubstr("Reg. 561/2006, Art. 7"), HasSubstr("routes of over 50 km"),
                          HasSubstr("Not checked: Work without a break 6:00")));

        enter("max_driving", "930");
        EXPECT_FALSE(ok.isEnabled());
        enter("max_driving", "9\t");
        EXPECT_EQ(child<QLineEdit>(dialog, "max_driving").text(), "9:00");

        tabs.setCurrentIndex(1);
        child<QCheckBox>(dialog, "split_breaks").click();
        enter("reduced_rests", "3");
        enter("reduced_rest", "12");
        EXPECT_THAT(textIn(dialog), HasSubstr("\"A reduced rest lasts\" cannot be 12:00"));
        EXPECT_EQ(tabs.tabText(1), "! Allowances");
        EXPECT_FALSE(ok.isEnabled());
        enter("reduced_rest", "8");
        EXPECT_THAT(textIn(dialog),
                    HasSubstr("further than Regulation 561/2006 allows: A reduced rest lasts 8:00"));
        enter("reduced_rest", "9");

        tabs.setCurrentIndex(2);
        enter("days_off", "8");
        EXPECT_THAT(textIn(dialog), HasSubstr("Write a whole number from 0 to 6."));
        EXPECT_FALSE(ok.isEnabled());
        enter("days_off", "2\n");
    });
    click(*window, "Change…");
    settle();
    labour::RuleSet expected = labour::presetRuleSet(Preset::Eu);
    expected.signOn = Minutes(10);
    expected.splitBreaks = true;
    expected.reducedRests = 3;
    labour::ruleNamed("days_off").set(expected, 2);
    EXPECT_TRUE(desk().project().rules == expected);
}

TEST_F(Window, ANewProjectIsOfferedConditionsWithTheirCost) {
    Project project = test::projectOf({"1 06:00 08:00"}, {"2 09:00 11:00"});
    project.rules.weeklyRest.reset();
    load(project);
    showPage(PageStack::Month);
    waitFor([&] { return textIn(page()).find("They cost") != std::string::npos; });
    EXPECT_THAT(textIn(page()),
                AllOf(HasSubstr("They cost 1 more crew"), HasSubstr("takes 2 with them, and 1 without")));
    click(page(), "Use these conditions");
    settle();
    EXPECT_TRUE(desk().project().rules == labour::withSuggestedConditions(project.rules));
    EXPECT_THAT(textIn(page()), Not(HasSubstr("Suggested")));
}

TEST_F(Window, AFirstProjectInUkrainianStartsFromOrder340) {
    useLanguage("uk");
    expectDialog([](QWidget& dialog) { dialog.close(); });
    chooseMenu("File", "New");
    useLanguage("en");
    EXPECT_TRUE(desk().project().rules == labour::presetRuleSet(Preset::Ua));
}

TEST_F(Window, AnOlderProjectIsOfferedTheNewerPreset) {
    load(parseProject(readFile(test::fixturePath("format-1/no-break.homeward")), "p"));
    showPage(PageStack::Month);
    EXPECT_THAT(textIn(page()), Not(HasSubstr("out of date")));
    showPage(PageStack::Lines);
    EXPECT_THAT(textIn(*window),
                HasSubstr("does not check: Weekly rests in two weeks; Driving without a break"));
    click(*window, "Keep my rules");
    EXPECT_THAT(textIn(*window), Not(HasSubstr("does not check")));
    EXPECT_FALSE(desk().project().rules.maxUnbrokenDriving);
    chooseMenu("Edit", "Undo: keep");
    click(*window, "Check them too");
    settle();
    EXPECT_TRUE(desk().project().rules.maxUnbrokenDriving);
    EXPECT_EQ(desk().project().rules.signOn, Minutes(15));
    EXPECT_THAT(textIn(*window), Not(HasSubstr("does not check")));
    showPage(PageStack::Month);
    waitForText(page(), "out of date");
}

} // namespace
} // namespace homeward::ui
