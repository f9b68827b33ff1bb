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
target_link_libraries(homeward_drawing PUBLIC homeward_report Qt6::Widgets)
homeward_optimise_lightly(homeward_drawing)

add_library(homeward_print STATIC
    print/crew_month.cpp
    print/day_sheets.cpp
    print/duty_print.cpp
    print/inspection_sheet.cpp
    print/pages.cpp
    print/roster_print.cpp
    print/rota_print.cpp
    print/wall_chart.cpp
)
target_link_libraries(homeward_print PUBLIC homeward_drawing)
homeward_optimise_lightly(homeward_print)

add_library(homeward_ui STATIC
    common/date_pickers.cpp
    common/edit_dialog.cpp
    common/exporting.cpp
    common/figure_card.cpp
    common/grid_model.cpp
    common/job_progress.cpp
    common/messages.cpp
    common/offer_card.cpp
    common/painted_table.cpp
    common/plan_view.cpp
    common/time_canvas.cpp
    common/typed_table.cpp
    common/widgets.cpp
    common/zone_box.cpp
    crews/crews_model.cpp
    crews/crews_page.cpp
    crews/crews_table.cpp
    crews/leave_calendar.cpp
    dates/date_changes.cpp
    dates/date_menu.cpp
    dates/holidays_dialog.cpp
    dates/run_dialogs.cpp
    dates/season_dialogs.cpp
    dates/trip_dates_dialog.cpp
    dates/week_bar.cpp
    dates/year_strip.cpp
    day/call_cards.cpp
    day/call_list.cpp
    day/cover_panel.cpp
    day/day_lists.cpp
    day/day_page.cpp
    day/now_panel.cpp
    document/autosave.cpp
    document/document.cpp
    document/job.cpp
    document/need_forecast.cpp
    document/planner.cpp
    document/selection.cpp
    duties/duties_page.cpp
    duties/duty_chart.cpp
    duties/duty_figures.cpp
    duties/duty_moves.cpp
    duties/duty_output.cpp
    duties/duty_panel.cpp
    duties/duty_planner.cpp
    duties/duty_rows.cpp
    duties/duty_setup_dialog.cpp
    import/advice_bar.cpp
    import/answer_form.cpp
    import/company_dialog.cpp
    import/company_source.cpp
    import/feed_dialog.cpp
    import/feed_notice.cpp
    import/import_flow.cpp
    import/import_outcome.cpp
    import/message_list.cpp
    import/pointer_panel.cpp
    import/section_editor.cpp
    import/sheet_cells.cpp
    import/sheet_dialog.cpp
    import/table_dialog.cpp
    import/table_import.cpp
    lines/charts/chart_picture.cpp
    lines/charts/crews_chart.cpp
    lines/charts/diagram_view.cpp
    lines/charts/gantt_view.cpp
    lines/charts/loop_chart.cpp
    lines/charts/plans_chart.cpp
    lines/charts/points_view.cpp
    lines/charts/trade_off_view.cpp
    lines/company/company_chart.cpp
    lines/company/company_view.cpp
    lines/company/line_commands.cpp
    lines/company/line_list.cpp
    lines/company/places_dialog.cpp
    lines/company/route_swatch.cpp
    lines/company/travel_dialog.cpp
    lines/company/travel_model.cpp
    lines/lines_page.cpp
    lines/matrices/matrices_view.cpp
    lines/matrices/matrix_table.cpp
    lines/plan/notice_bar.cpp
    lines/plan/overrule_menu.cpp
    lines/plan/partners_dialog.cpp
    lines/plan/pins_dialog.cpp
    lines/plan/reasons_panel.cpp
    lines/plan/round_trips_view.cpp
    lines/plan/summary_cards.cpp
    lines/search/bounds_strip.cpp
    lines/search/lesson.cpp
    lines/search/search_view.cpp
    lines/timetable/cell_pickers.cpp
    lines/timetable/retime_dialogs.cpp
    lines/timetable/terminals_dialog.cpp
    lines/timetable/timetable_commands.cpp
    lines/timetable/timetable_model.cpp
    lines/timetable/timetable_view.cpp
    month/choice_bar.cpp
    month/month_cells.cpp
    month/month_grid.cpp
    month/month_page.cpp
    month/month_painting.cpp
    month/roster_details.cpp
    record/bus_dialogs.cpp
    record/fact_dialogs.cpp
    record/month_record.cpp
    record/work_dialogs.cpp
    roster/bound_keeper.cpp
    roster/carried_dialog.cpp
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
    rota/rota_commands.cpp
    rota/rota_grid.cpp
    rota/rota_page.cpp
    rota/rota_planner.cpp
    rules/conditions_offer.cpp
    rules/preset_notice.cpp
    rules/rule_row.cpp
    rules/rules_dialog.cpp
    window/export_menu.cpp
    window/file_imports.cpp
    window/files.cpp
    window/help.cpp
    window/import_summary.cpp
    window/main_window.cpp
    window/menus.cpp
    window/page_stack.cpp
    window/plan_choices.cpp
    window/preferences.cpp
    window/samples.cpp
    window/snapshot.cpp
    window/status_line.cpp
    window/tool_bar.cpp
    window/versions_dialog.cpp
    window/welcome_page.cpp
)
set_target_properties(homeward_ui PROPERTIES AUTOMOC ON)
target_link_libraries(homeward_ui PUBLIC homeward_print PRIVATE Qt6::PrintSupport $<TARGET_NAME_IF_EXISTS:Qt6::Svg>)
target_compile_definitions(homeward_drawing PUBLIC HOMEWARD_QT_CHARTS=$<TARGET_EXISTS:Qt6::Charts>
                                                   HOMEWARD_QT_SVG=$<TARGET_EXISTS:Qt6::Svg>)
if(TARGET Qt6::Charts)
    target_sources(homeward_drawing PRIVATE drawing/charted_bars.cpp)
    target_sources(homeward_ui PRIVATE lines/charts/charted_points.cpp)
    target_link_libraries(homeward_drawing PRIVATE Qt6::Charts)
    target_link_libraries(homeward_ui PRIVATE Qt6::Charts)
endif()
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
if(WIN32)
    qt_add_resources(homeward_ui guides PREFIX /docs BASE ${HOMEWARD_WINDOWS_FILES}
                     FILES ${HOMEWARD_WINDOWS_FILES}/guide.html ${HOMEWARD_WINDOWS_FILES}/guide.uk.html)
endif()
