NAME
 XU chairs    bench
 XU tables    finishing
 XL shelves   sets
ENDATA
