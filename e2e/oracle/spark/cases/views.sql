CREATE TEMP VIEW typed(y, h, i, l, f, d, m, s, b, dt, ts, x, a, mp, st) AS VALUES
  (3Y, 20S, 2, 7L, 1.5F, 2.25D, 12.50, '3', true, DATE '2024-02-29', TIMESTAMP '2024-03-01 13:04:05.25', X'4142', array(2, 1), map('k', 1), named_struct('p', 1)),
  (NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

CREATE TEMP VIEW solid(y, h, i, l, f, d, m, s, b, dt, ts, x, a, mp, st) AS VALUES
  (3Y, 20S, 2, 7L, 1.5F, 2.25D, 12.50, '3', true, DATE '2024-02-29', TIMESTAMP '2024-03-01 13:04:05.25', X'4142', array(2, 1), map('k', 1), named_struct('p', 1));

CREATE TEMP VIEW ints(v) AS VALUES (0), (1), (-1), (7), (-15), (125), (300), (2147483647), (-2147483648), (NULL);

CREATE TEMP VIEW longs(v) AS VALUES (0L), (-7), (4294967298), (9007199254740993), (9223372036854775807), (-9223372036854775808), (NULL);

CREATE TEMP VIEW doubles(v) AS VALUES
  (0D), (-0D), (1D), (-1D), (0.5D), (2.5D), (-2.5D), (2.675D), (1234567.125D), (1e7), (1e-4), (3e10), (1e300),
  (double('NaN')), (double('Infinity')), (double('-Infinity')), (NULL);

CREATE TEMP VIEW floats(v) AS VALUES (0F), (0.1F), (-2.5F), (1.005F), (16777216F), (3.4e38F), (1e-5F), (float('NaN')), (NULL);

CREATE TEMP VIEW decimals(v) AS VALUES (0.000), (1.005), (-2.500), (0.050), (99999.999), (-0.001), (NULL);

CREATE TEMP VIEW texts(v) AS VALUES
  (''), (' '), ('a'), ('  two words '), ('a,b,,c,'), ('Straße İı ǆ'), ('日本語'), ('a😀b'), ('one\ntwo\n'), ('o\'neil mc-x_y'), ('aaa'), ('A1b22'), (NULL);

CREATE TEMP VIEW numerals(v) AS VALUES
  ('1'), (' 42 '), ('-4.56'), ('+7'), ('1.'), ('.5'), ('.'), ('-'), (''), ('1e3'), ('1E-2'), ('1d'), ('1f'), ('1L'), ('0x1F'), ('1,000'), ('007'), ('128'),
  ('2147483648'), ('9223372036854775808'), ('NaN'), ('nan'), ('-NaN'), ('inf'), ('-Infinity'), ('\t5\n'), ('\u00a05'), ('1 2'), ('true'), ('N'), ('12.a');

CREATE TEMP VIEW datetexts(v) AS VALUES
  ('2024'), ('2024-2'), ('2024-2-9'), ('2024-02-30'), (' 2024-02-29 '), ('2024-02-29T'), ('2024-02-29 x'), ('2024-02-29x'), ('2024/02/29'), ('20240229'),
  ('24-02-29'), ('2024-02-29 1'), ('2024-02-29 1:2'), ('2024-02-29T01:02:03'), ('2024-02-29 01:02:03.1234567'), ('2024-02-29 01:02:03Z'),
  ('2024-02-29T01:02:03+05:30'), ('2024-02-29 01:02:03 -0800'), ('2024-07-01 12:00:00 Europe/Paris'), ('2024-07-01 12:00:00 PST'), ('2024-07-01 12:00:00 EST'),
  ('2024-02-29T01:02Z'), ('2024-02-29 24:00:00'), ('2024-02-29 23:59:60'), ('0001-01-01'), ('1582-10-10'), ('+12345-01-01'), (''), ('epoch');

CREATE TEMP VIEW dates(v) AS VALUES
  (DATE '2024-02-29'), (DATE '2023-01-31'), (DATE '2021-01-03'), (DATE '2024-12-30'), (DATE '1969-12-31'), (DATE '1900-03-01'), (DATE '9999-12-31'), (NULL);

CREATE TEMP VIEW times(v) AS VALUES
  (TIMESTAMP '2024-02-29 00:00:00'), (TIMESTAMP '2023-01-31 12:05:09.12'), (TIMESTAMP '2021-11-07 23:59:59.999999'), (TIMESTAMP '1969-12-31 23:59:58.5'), (NULL);

CREATE TEMP VIEW lists(v) AS VALUES (array(3, 1, 2, 1)), (array(2, NULL, 2)), (array()), (array(NULL)), (NULL);

CREATE TEMP VIEW staff(id, name, dept, age, pay, hired) AS VALUES
  (1, 'Ada', 'eng', 36, 120.5D, DATE '2019-03-04'), (2, 'Bo', 'ops', NULL, 80D, DATE '2021-07-19'), (3, 'Cy', 'eng', 29, 99.9D, DATE '2021-01-11'),
  (4, 'Di', NULL, 41, NULL, NULL), (5, 'Ed', 'art', 29, 80D, DATE '2023-12-31'), (6, NULL, 'ops', 52, 61.25D, DATE '2019-03-04'), (7, 'Gus', 'eng', 36, 120.5D, DATE '2024-02-29');

CREATE TEMP VIEW depts(dept, floor, boss) AS VALUES ('eng', 3, 1), ('ops', 1, 6), ('law', 2, NULL), (NULL, 0, 4), ('ops', 4, 2);

CREATE TEMP VIEW orders(id, buyer, items, tags, extra) AS VALUES
  (1L, named_struct('name', 'Ada', 'city', 'Oslo'), array(named_struct('sku', 'a', 'n', 2), named_struct('sku', 'b', 'n', 1)), array('new', 'gift'), map('x', 1, 'y', NULL)),
  (2L, named_struct('name', 'Bo', 'city', string(NULL)), array(), array('new', NULL), map()),
  (3L, NULL, NULL, NULL, NULL);

CREATE TEMP VIEW gaps(n, d, f, s, b, m) AS VALUES
  (1, 1.5D, 1.5F, 'a', true, 1.5), (NULL, double('NaN'), float('NaN'), '', NULL, NULL), (NULL, NULL, NULL, NULL, NULL, NULL), (4, -0D, NULL, NULL, false, 2.0), (4, 0D, 0F, 'a', false, 2.0)
