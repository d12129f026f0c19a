#define BOOST_TEST_MODULE fluxlab
#include <boost/test/unit_test.hpp>
