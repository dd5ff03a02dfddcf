package org.clearline.internal.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.clearline.internal.io.profiles.Profiles;
import org.clearline.internal.io.profiles.ReadOptions;
import org.clearline.internal.profile.Profile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that settle what a profile leaves open. */
final class ProfileReadOptions {
    @Option(
            names = "--dates",
            paramLabel = "ORDER",
            converter = Order.class,
            description = "day-first or month-first, for a profile's dates such as 03/04/2023 (default: auto).")
    ReadOptions.DateOrder dates = ReadOptions.DEFAULT.dates();

    @Option(
            names = "--gaps",
            paramLabel = "RULE",
            description = "For a profile's missing hours: skip (default), fill with straight lines, or refuse.")
    ReadOptions.Gaps gaps = ReadOptions.DEFAULT.gaps();

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description =
                    "A workbook's sheet, or a stacked table such as 'table 2' (default: the first that holds a profile).")
    @Nullable
    String sheet;

    @Option(
            names = "--time-column",
            paramLabel = "NAME",
            description = "The name or number of a profile's column of times (default: the finest).")
    @Nullable
    String timeColumn;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "point or comma, for a profile's numbers such as 1,234 (default: auto).")
    ReadOptions.DecimalMark decimal = ReadOptions.DEFAULT.decimal();

    Profile read(Path file) {
        return Profiles.read(
                file,
                new ReadOptions(dates, gaps, decimal, Optional.ofNullable(sheet), Optional.ofNullable(timeColumn)));
    }

    static final class Order implements ITypeConverter<ReadOptions.DateOrder> {
        @Override
        public ReadOptions.DateOrder convert(String text) {
            return Arrays.stream(ReadOptions.DateOrder.values())
                    .filter(order -> order.name().equalsIgnoreCase(text.replace('-', '_')))
                    .findFirst()
                    .orElseThrow(
                            () -> new TypeConversionException("'" + text + "' is not day-first, month-first or auto"));
        }
    }
}
