* Skeleton LP format 1: names are percent-encoded, and only inf is infinite
NAME          blend
OBJSENSE
    MAX
ROWS
 N  obj
 L  capacity
 G  demand
 E  balance
 G  mix[1]
 G  band
 N  spare
COLUMNS
    plain     obj       3
    plain     capacity  1
    plain     demand    1
    plain     mix[1]    0.1
    plain     spare     1
    free      obj       -1
    free      balance   1
    free      band      1
    boxed     obj       2.5
    boxed     capacity  2
    boxed     balance   -1
    boxed     mix[1]    0.3333333333333333
    fixed     obj       1
    fixed     demand    1
    1st       obj       0.5
    1st       band      1
    negative  obj       0.001
    negative  capacity  -1
    end       obj       -1
    end       demand    1e-5
RHS
    RHS       obj       -10
    RHS       capacity  20
    RHS       demand    2
    RHS       balance   -6
    RHS       mix[1]    0.5
    RHS       band      1
RANGES
    RNG       mix[1]    2.0
    RNG       band      3
BOUNDS
 FR BND       free
 LO BND       boxed     1
 UP BND       boxed     4
 FX BND       fixed     1.5
 UP BND       1st       100
 MI BND       negative
 UP BND       negative  -1
ENDATA
