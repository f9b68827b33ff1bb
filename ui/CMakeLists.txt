# The command line prints too, so drawing and printing stand apart from the window.
add_library(homeward_drawing STATIC
    drawing/gantt_bars.cpp
    drawing/gantt_painter.cpp
    drawing/gantt_rows.cpp
    drawing/leg_bar.cpp
    drawing/theme.cpp
    drawing/time_axis.cpp
)
target_include_directories(homeward_drawing PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(homeward_drawing PUBLIC homeward_report Qt6::Widgets PRIVATE Qt6::Charts)
homeward_optimise_lightly(homeward_drawing)

add_library(homeward_print STATIC
    print/crew_month.cpp
    print/day_sheets.cpp
    print/pages.cpp
    print/roster_print.cpp
    print/wall_chart.cpp
)
target_link_libraries(homeward_print PUBLIC homeward_drawing)
homeward_optimise_lightly(homeward_print)

add_library(homeward_ui STATIC
    charts/chart_picture.cpp
    charts/crews_chart.cpp
    charts/diagram_view.cpp
    charts/gantt_view.cpp
    charts/plans_chart.cpp
    charts/time_canvas.cpp
    charts/trade_off_view.cpp
    common/date_pickers.cpp
    common/grid_model.cpp
    common/job_progress.cpp
    common/messages.cpp
    common/offer_card.cpp
    common/painted_table.cpp
    common/plan_view.cpp
    common/typed_table.cpp
    common/widgets.cpp
    common/zone_box.cpp
    company/company_chart.cpp
    company/company_view.cpp
    company/line_commands.cpp
    company/line_list.cpp
    company/places_dialog.cpp
    company/travel_dialog.cpp
    company/travel_model.cpp
    crews/crews_model.cpp
    crews/crews_page.cpp
    crews/crews_table.cpp
    crews/leave_calendar.cpp
    dates/date_changes.cpp
    dates/date_menu.cpp
    dates/holidays_dialog.cpp
    dates/run_dialogs.cpp
    dates/trip_dates_dialog.cpp
    dates/week_bar.cpp
    dates/year_strip.cpp
    day/call_list.cpp
    day/cover_panel.cpp
    day/day_page.cpp
    day/now_panel.cpp
    document/autosave.cpp
    document/document.cpp
    document/job.cpp
    document/need_forecast.cpp
    document/planner.cpp
    document/selection.cpp
    import/block_editor.cpp
    import/company_dialog.cpp
    import/company_source.cpp
    import/date_questions.cpp
    import/feed_dialog.cpp
    import/feed_notice.cpp
    import/import_flow.cpp
    import/import_outcome.cpp
    import/message_list.cpp
    import/pointer_panel.cpp
    import/sheet_cells.cpp
    import/sheet_dialog.cpp
    matrices/matrices_view.cpp
    matrices/matrix_table.cpp
    month/choice_bar.cpp
    month/month_cells.cpp
    month/month_grid.cpp
    month/month_page.cpp
    month/month_painting.cpp
    month/roster_details.cpp
    plan/notice_bar.cpp
    plan/overrule_menu.cpp
    plan/partners_dialog.cpp
    plan/pins_dialog.cpp
    plan/reasons_panel.cpp
    plan/round_trips_view.cpp
    plan/summary_cards.cpp
    roster/bound_keeper.cpp
    roster/print_dialog.cpp
    roster/roster_commands.cpp
    roster/roster_dialogs.cpp
    roster/roster_editor.cpp
    roster/roster_exports.cpp
    roster/roster_menus.cpp
    roster/roster_rows.cpp
    roster/roster_timeline.cpp
    roster/standing_notice.cpp
    roster/timeline_painting.cpp
    rules/conditions_offer.cpp
    rules/preset_notice.cpp
    rules/rule_row.cpp
    rules/rules_dialog.cpp
    search/bounds_strip.cpp
    search/lesson.cpp
    search/search_view.cpp
    timetable/cell_pickers.cpp
    timetable/retime_dialogs.cpp
    timetable/terminals_dialog.cpp
    timetable/timetable_commands.cpp
    timetable/timetable_model.cpp
    timetable/timetable_view.cpp
    window/export_menu.cpp
    window/files.cpp
    window/help.cpp
    window/lines_page.cpp
    window/main_window.cpp
    window/menus.cpp
    window/page_stack.cpp
    window/plan_choices.cpp
    window/preferences.cpp
    window/samples.cpp
    window/snapshot.cpp
    window/status_line.cpp
    window/tool_bar.cpp
    window/welcome_page.cpp
)
set_target_properties(homeward_ui PROPERTIES AUTOMOC ON)
target_link_libraries(homeward_ui PUBLIC homeward_print PRIVATE Qt6::Charts Qt6::Svg Qt6::PrintSupport)
homeward_optimise_lightly(homeward_ui)
homeward_precompile(homeward_ui <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QHeaderView> <QLabel> <QLineEdit>
                    <QMenu> <QPainter> <QPushButton> <QTableView> <QUndoStack>)

file(GLOB bundled CONFIGURE_DEPENDS
    ${PROJECT_SOURCE_DIR}/samples/*.csv
    ${PROJECT_SOURCE_DIR}/docs/guide*.md
    ${PROJECT_SOURCE_DIR}/docs/images/*.png
    ${PROJECT_SOURCE_DIR}/resources/homeward.svg
)
qt_add_resources(homeward_ui bundled PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${bundled})
